/** The reasons that a rejection or suspension is usually filed under. Any other code is kept as given. */
export const REASON_CODES = [
  "AUTHORITY",
  "ELEMENTS",
  "SEAL",
  "PAYEE",
  "DUPLICATE",
  "BREACH",
  "SHORT_OF_FUNDS",
  "OTHER",
] as const;

export const MAX_REASON_LENGTH = 500;

/** The custodian's own slip in keying a paper. Only `void` files anything under it. */
export const MISTYPED = "MISTYPED";

export const REJECTION_KINDS = [...REASON_CODES, MISTYPED, "UNSTATED"] as const;

export type RejectionKind = (typeof REJECTION_KINDS)[number];
