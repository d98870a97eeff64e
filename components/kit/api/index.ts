// FormDialog is in ./form-dialog, so that a page without a form does not load the form library.
export { ActionButton, DeleteButton } from "./action-button";
export { api, ApiProblem, uploadFile, type Api, type UploadedFile, type WarningMessage } from "./client";
export { ProblemAlert } from "./problem-alert";
export { useAction, type Body, type Signing } from "./use-action";
export { useExplain, useSubmit } from "./use-submit";
export { withoutBlanks } from "./without-blanks";
