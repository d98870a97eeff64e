import type { ChangeContent } from "@/lib/domain/agreements/lists/change";
import type { ListItem, ListKind } from "@/lib/domain/agreements/lists/entry";
import { lineKey, SHARED_KINDS } from "@/lib/domain/agreements/lists/shared-list";
import { refusal } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";

type Holder = (fundId: string | null, item: ListItem) => Stored.Named | null;

/** Tells which of a manager's shared lists, if any, keeps a line on a fund's list. */
export async function sharedListsHolding(tx: Tx, managerId: string, ofKind: ListKind): Promise<Holder> {
  const kind = SHARED_KINDS.find((known) => known === ofKind);
  const lists = kind ? await tx.sharedList.findMany({ where: { managerId, kind }, include: { funds: true } }) : [];
  const byFund = new Map(
    lists.flatMap(({ id, name, items, funds }) => {
      const list = { named: { id, name }, keys: new Set(items.map(lineKey)) };
      return funds.map(({ fundId }) => [fundId, list] as const);
    }),
  );
  return (fundId, item) => {
    const list = byFund.get(fundId ?? "");
    return list?.keys.has(lineKey(item)) ? list.named : null;
  };
}

/** A line that left one fund alone would come back with the shared list's next change. */
export async function vetSharing(
  tx: Tx,
  { managerId, fundId }: { managerId: string; fundId: string | null },
  { kind, sharedList }: ChangeContent,
  removed: ListItem[],
): Promise<void> {
  if (sharedList) {
    const named = await tx.sharedList.findFirst({ where: { ...sharedList, managerId }, select: { kind: true } });
    if (named?.kind !== kind) throw refusal("SHARED_LIST_MOVED_ON", {}, "sharedList");
  }
  if (removed.length === 0) return;
  const holderOf = await sharedListsHolding(tx, managerId, kind);
  for (const item of removed) {
    const list = holderOf(fundId, item);
    if (list) throw refusal("LINE_IS_SHARED", { name: item.name, list: list.name }, "remove");
  }
}
