import type { AccountPurpose } from "@/lib/domain/agreements/lists/entry";
import { type Payee, payeeSchema } from "@/lib/domain/platform/banks/payee";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";

export const inForceAt = (at: Date): Prisma.ListEntryWhereInput => ({
  from: { lte: at },
  OR: [{ until: null }, { until: { gt: at } }],
});

export const accountsFor = (fundId: string, purpose: AccountPurpose): Prisma.ListEntryWhereInput => ({
  fundId,
  kind: "ACCOUNT",
  item: { path: ["purpose"], equals: purpose },
});

/** The account that both sides have agreed for a fund's fee or for its registrar's clearing; null if there is none. */
export async function notifiedAccount(
  tx: Tx,
  fundId: string,
  purpose: AccountPurpose,
  at: Date,
): Promise<Payee | null> {
  const entry = await tx.listEntry.findFirst({ where: { ...accountsFor(fundId, purpose), ...inForceAt(at) } });
  // One whose name is only invisible characters has to be notified again.
  return payeeSchema.safeParse(entry?.item).data ?? null;
}
