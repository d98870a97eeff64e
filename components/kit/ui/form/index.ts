export { Checkbox, CheckboxGroup, RadioGroup, Select, type Option } from "./choices";
export { Field, FieldGrid, type FieldProps } from "./field";
export { Form } from "./form";
export { AmountInput, DateInput, Input, Textarea, TimeInput } from "./inputs";
export { MultiPicker, Picker } from "./picker";
export { FileUpload, ImageUpload } from "./uploads";
export { useLeaveGuard } from "./use-leave-guard";
export { AddRowButton, RemoveRowButton } from "./rows";
