import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { now } from "@/lib/server/platform/runtime";
import type { InboxItem } from "./source";
import * as sources from "./sources";

export interface Inbox {
  count: number;
  /** Most urgent first. */
  items: InboxItem[];
}

const rankOf = ({ alarm }: InboxItem): number => (alarm === "escalation" ? 0 : alarm === "reminder" ? 1 : 2);
const dueOf = ({ dueAt }: InboxItem): number => dueAt?.getTime() ?? Number.MAX_SAFE_INTEGER;

export async function getInbox(actor: Actor): Promise<Inbox> {
  const moment = await now();
  const asked = Object.values(sources).filter(({ roles }) => hasRole(actor, ...roles));
  const items = (await Promise.all(asked.map((source) => source.items(actor, moment)))).flat();
  return {
    count: items.reduce((sum, { count = 1 }) => sum + count, 0),
    items: items.sort((a, b) => rankOf(a) - rankOf(b) || dueOf(a) - dueOf(b)),
  };
}
