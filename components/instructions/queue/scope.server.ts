import { GROUPS } from "@/components/instructions/list/groups";
import type { Actor } from "@/lib/domain/platform/actor";
import type { InstructionFilter } from "@/lib/server/instructions/queries/filter";
import type { Query } from "@/lib/server/instructions/queries/search-instructions";

/** A proposed bounce needs an approver although its instruction is finished, so "needs me" is not narrowed. */
export function scopeOf({ organisationKind }: Actor, needs: unknown): InstructionFilter {
  const order = organisationKind === "manager" ? "deadline" : "due";
  return needs ? { order } : { order, status: GROUPS.active, desk: "mine" };
}

/** The filters that go along from the list to an instruction or a batch. The queue's order is fixed. */
export function carried({ order: _order, ...query }: Query): Record<string, string> {
  return Object.fromEntries(Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
}
