import { z } from "zod";
import { rateSchema } from "@/lib/domain/agreements/terms/parts";

export const ERROR_SHARINGS = ["fault", "feeRates"] as const;
/** `ifAgreed`: only if it had confirmed the wrong figure. `ifWrong`: only if its own was wrong too. */
export const CUSTODIAN_LIABILITIES = ["always", "ifAgreed", "ifWrong"] as const;

export const exceptionTermsSchema = z.strictObject({
  /** Valuation is suspended once assets with no reliable price are this share of net assets. */
  suspendAt: rateSchema.nullable(),
  sidePocket: z.boolean(),
  /** How an error's compensation is shared, where the custodian is liable too. */
  sharedBy: z.enum(ERROR_SHARINGS),
  custodianLiable: z.enum(CUSTODIAN_LIABILITIES),
  /** The manager pays all of it, and then claims others' shares. */
  managerFirst: z.boolean(),
  /** A party whose wrong information caused it pays alone. */
  informantPays: z.boolean(),
  /** A smaller error is corrected on the day that it is found, and its own day is left. Null: all are dated back. */
  backdatedFrom: rateSchema.nullable(),
});
export type ExceptionTerms = z.infer<typeof exceptionTermsSchema>;

/** Where the terms are silent, the two sides agree each error's shares. */
export const NO_EXCEPTION_TERMS: ExceptionTerms = {
  suspendAt: null,
  sidePocket: false,
  sharedBy: "fault",
  custodianLiable: "always",
  managerFirst: false,
  informantPays: false,
  backdatedFrom: null,
};
