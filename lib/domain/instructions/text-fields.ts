/**
 * An instruction's optional lines of text, with the most characters of each. The API, the signed content, both forms,
 * the slip, the PDF, corrections, imports and exports all follow this table, and label them by `instructionFields`.
 */
export const TEXT_LIMITS = { remarks: 500 };

export type TextField = keyof typeof TEXT_LIMITS;
export const TEXT_FIELDS = Object.keys(TEXT_LIMITS) as TextField[];

export const isTextField = (name: string): name is TextField => Object.hasOwn(TEXT_LIMITS, name);

export const forEachText = <T>(valueOf: (field: TextField) => T): Record<TextField, T> =>
  Object.fromEntries(TEXT_FIELDS.map((field) => [field, valueOf(field)])) as Record<TextField, T>;

/** Each as a form or a table shows it: empty where none was given. */
export const textsIn = (given: Partial<Record<TextField, string | null>>): Record<TextField, string> =>
  forEachText((field) => given[field] ?? "");
