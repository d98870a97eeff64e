export const STATUSES = [
  "DRAFT",
  "PENDING_CHECK",
  "PENDING_SIGN",
  "RECEIVED",
  "PROCESSING",
  "REVIEWED",
  "SUSPENDED",
  "AWAITING_FUNDS",
  "PAYING",
  "EXECUTED",
  "FAILED",
  "BOUNCED",
  "REJECTED",
  "CANCELLED",
] as const;
export type Status = (typeof STATUSES)[number];

export const PENDING: readonly Status[] = ["PENDING_CHECK", "PENDING_SIGN"];
/** Still with the manager. */
export const UNSENT: readonly Status[] = ["DRAFT", ...PENDING];
/** With the custodian, and not yet handed to the bank. */
export const OPEN: readonly Status[] = ["RECEIVED", "PROCESSING", "REVIEWED", "SUSPENDED", "AWAITING_FUNDS"];
/** Ended with the money still in, or back in, the fund's account. */
export const ENDED_UNPAID: readonly Status[] = ["FAILED", "BOUNCED", "REJECTED", "CANCELLED"];
/** Has paid, or still may. */
export const LIVE: readonly Status[] = STATUSES.filter((status) => !ENDED_UNPAID.includes(status));
