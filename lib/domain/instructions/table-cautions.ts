import { beyondCnaps, CNAPS_FIELDS, type CnapsField } from "@/lib/domain/platform/banks/cnaps";
import type { Params } from "@/lib/domain/platform/refusal";

/** Worth a second look, but no check: the server asks nobody to acknowledge it. */
export interface Caution {
  code: string;
  field: CnapsField;
  evidence: Params;
}

/** What a spreadsheet does to long numbers, and what the form would have said while it was typed. */
export function tableCautions(cells: Partial<Record<CnapsField | "currency", string>>): Caution[] {
  const isRounded = /^[1-9]\d{14}0{3,}$/.test(cells.payeeAccount ?? "");
  return [
    ...(isRounded ? [{ code: "IMPORT_ACCOUNT_ROUND", field: "payeeAccount" as const, evidence: {} }] : []),
    ...CNAPS_FIELDS.flatMap((field) => {
      const evidence = beyondCnaps(field, cells[field], cells.currency);
      return evidence ? { code: "BEYOND_CNAPS", field, evidence } : [];
    }),
  ];
}
