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

export const REJECTION_KINDS = [...REASON_CODES, "UNSTATED"] as const;

export type RejectionKind = (typeof REJECTION_KINDS)[number];
