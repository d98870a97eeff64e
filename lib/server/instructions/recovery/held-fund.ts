import type { Actor, AccessRole } from "@/lib/domain/platform/actor";
import { conflict } from "@/lib/domain/platform/refusal";
import type { Reconciliation } from "@/lib/server/generated/prisma/client";
import { findFund, type FundRef } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { type Write, write } from "@/lib/server/platform/write";

/** A write on a fund whose recovery is still open. */
export async function writeOnHeldFund<Result>(
  caller: Caller,
  fundCode: string,
  roles: readonly AccessRole[],
  run: (w: Write<Actor>, fund: FundRef, recovery: Reconciliation) => Promise<Result>,
): Promise<Result> {
  const fund = await findFund(caller.actor, fundCode);
  requireRole(caller.actor, ...roles);
  return write(caller, [fund.id], async (w) => {
    const recovery = await w.tx.reconciliation.findFirst({ where: { fundId: fund.id, approvedAt: null } });
    if (!recovery) throw conflict("NOTHING_TO_RECONCILE");
    return run(w, fund, recovery);
  });
}
