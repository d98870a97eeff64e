import type { OrganisationKind } from "@/lib/domain/platform/actor";
import { ACTIVE, type Order, type RowFilter, statusesIn } from "./list-row";

export const MAX_VIEW_NAME = 20;

/** Its id tells it from another view with the same filters. */
export const savedViewHref = ({ id, query }: { id: string; query: string }): string =>
  `/instructions?${query}${query && "&"}view=${id}`;

/** The same filters always give the same query, whatever their order and whichever page is open. */
export function viewQueryOf(filter: RowFilter): string {
  const given = Object.entries(filter).filter(([name, value]) => value && name !== "cursor");
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  query.sort();
  return query.toString();
}

/** Work in hand, which is listed by what is due first and is worked one by one or in a batch. */
export function isQueue(kind: OrganisationKind, { needs, status }: RowFilter): boolean {
  if (kind !== "manager" && kind !== "custodian") return false;
  const unfinished: readonly string[] = ACTIVE;
  return Boolean(needs) || (Boolean(status) && statusesIn(String(status)).every((one) => unfinished.includes(one)));
}

/** A manager works towards the deadline for sending, and a custodian towards the time by which it must pay. */
export const queueOrderOf = (kind: OrganisationKind): Order => (kind === "manager" ? "deadline" : "due");
