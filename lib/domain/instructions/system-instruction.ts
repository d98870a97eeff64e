import { canonicalJson } from "@/lib/domain/platform/log/canonical";
import type { FieldProblem } from "@/lib/domain/platform/refusal";
import { signatureText, uuidText } from "@/lib/domain/platform/text";
import type { InstructionContent } from "./content";
import { instructionInputSchema } from "./input";
import { actionRequestSchema } from "./request";

/** The system chooses both, since both are signed. */
export const systemInputSchema = instructionInputSchema.superRefine((input, context) => {
  for (const field of ["id", "number"] as const) {
    if (!input[field]) context.addIssue({ code: "custom", message: "REQUIRED", path: [field] });
  }
});

export const systemInstructionSchema = actionRequestSchema.pick({ reason: true, acknowledge: true }).extend({
  systemId: uuidText.describe("As the notice in force lists it"),
  content: systemInputSchema.describe(
    "A whole InstructionContent, with its format, installation and payer. Its number is the system's own reference",
  ),
  signature: signatureText.describe("By the system's key, with the action `send`"),
});

/** Where what was signed is not what would be stored. Nothing is put right on the quiet: the signature would not fit. */
export function differencesFrom(stored: InstructionContent, signed: Record<string, unknown>): FieldProblem[] {
  const wanted: Record<string, unknown> = { ...stored };
  const spelt = (value: unknown): string => (value === undefined ? "" : canonicalJson(value));
  return Object.keys({ ...wanted, ...signed })
    .filter((key) => spelt(wanted[key]) !== spelt(signed[key]))
    .map((key) =>
      Object.hasOwn(wanted, key)
        ? { field: `content.${key}`, code: "CONTENT_DIFFERS", params: { expected: spelt(wanted[key]) } }
        : { field: `content.${key}`, code: "CONTENT_UNKNOWN_MEMBER" },
    );
}
