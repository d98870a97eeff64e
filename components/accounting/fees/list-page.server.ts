import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";

export const enterHrefFor = (actor: Actor, date?: string): string | false =>
  hasRole(actor, ...VALUERS) && `/fees/valuations/enter${date ? `?date=${date}` : ""}`;
