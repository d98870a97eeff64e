import { ENDED_UNPAID } from "@/lib/domain/platform/instruction-statuses";

/** Sets of statuses that people think of as one, as the `status` filter takes them. */
export const GROUPS = {
  active: "active",
  unsent: "unsent",
  withCustodian: "RECEIVED,PROCESSING,REVIEWED,PAYING",
  toReview: "RECEIVED,PROCESSING",
  toRelease: "REVIEWED",
  heldUp: "SUSPENDED,AWAITING_FUNDS",
  unpaid: ENDED_UNPAID.join(","),
} as const;
