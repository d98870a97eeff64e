import { z } from "zod";
import type { TableError } from "@/lib/formats/tables";
import { explainField } from "@/lib/i18n/explain";
import type { Locale } from "@/lib/i18n/types";

export const tableErrorSchema = z.object({
  line: z.int(),
  column: z.string(),
  field: z.string().optional(),
  code: z.string(),
  message: z.string(),
});

/** A file may have the same fault in every row, so each sentence is made once. */
export function wordTableErrors(locale: Locale, errors: TableError[]): z.infer<typeof tableErrorSchema>[] {
  const sentences = new Map<string, string>();
  return errors.map(({ params, ...error }) => {
    const key = error.code + JSON.stringify(params);
    const message = sentences.get(key) ?? explainField(locale, { code: error.code, params });
    sentences.set(key, message);
    return { ...error, message };
  });
}
