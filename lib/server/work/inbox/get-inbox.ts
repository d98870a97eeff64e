import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { FUND_REF } from "@/lib/server/platform/access/funds";
import { db, now } from "@/lib/server/platform/runtime";
import type { InboxItem } from "./source";
import * as sources from "./sources";

export interface Inbox {
  count: number;
  /** Most urgent first. */
  items: InboxItem[];
}

const rankOf = ({ urgency }: InboxItem): number => (urgency === "escalation" ? 0 : urgency === "reminder" ? 1 : 2);
const dueOf = ({ dueAt }: InboxItem): number => dueAt?.getTime() ?? Number.MAX_SAFE_INTEGER;

/** People know a fund by its name, so a sentence that gives its code gives the name first. */
async function withFundNames(items: InboxItem[]): Promise<InboxItem[]> {
  const codeIn = ({ params }: InboxItem): string => String(params?.fundCode ?? params?.code ?? "");
  const where = { code: { in: items.map(codeIn).filter(Boolean) } };
  const funds = where.code.in.length > 0 ? await db().fund.findMany({ where, select: FUND_REF }) : [];
  return items.map((item) => {
    const fund = funds.find(({ code }) => code === codeIn(item));
    const named = fund && `${fund.name} ${fund.code}`;
    return named ? { ...item, params: { ...item.params, code: named, fundCode: named } } : item;
  });
}

export async function getInbox(actor: Actor): Promise<Inbox> {
  const moment = now();
  const asked = Object.values(sources).filter(({ roles }) => hasRole(actor, ...roles));
  const items = await withFundNames((await Promise.all(asked.map((source) => source.items(actor, moment)))).flat());
  return {
    count: items.reduce((sum, { count = 1 }) => sum + count, 0),
    items: items.sort((a, b) => rankOf(a) - rankOf(b) || dueOf(a) - dueOf(b)),
  };
}
