import { type Standing, standingAt, succession } from "@/lib/domain/agreements/notices/take-effect";
import type { Actor } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { runtime } from "@/lib/server/platform/runtime";
import { visibleNotices } from "./access";
import { confirmedNoticesOf } from "./confirmed-notices";

export interface DatedNotice {
  id: string;
  number: string;
  effectiveAt: string;
}

interface FundStanding {
  inForce: DatedNotice | null;
  next: DatedNotice | null;
}

/** Adds to each fund the notice in force and the one that comes next, as far as this person may know of them. */
export async function withStandings<F extends { id: string }>(actor: Actor, funds: F[]): Promise<(F & FundStanding)[]> {
  const { db, clock } = runtime();
  const now = clock.now();
  const fundIds = funds.map((fund) => fund.id);
  const confirmed = await confirmedNoticesOf(db, fundIds);
  const where = { funds: { some: { fundId: { in: fundIds } } }, AND: await visibleNotices(actor) };
  const visible = new Set((await db.notice.findMany({ where, select: { id: true } })).map(({ id }) => id));

  return funds.map((fund) => {
    const terms = succession(confirmed.get(fund.id) ?? []);
    const first = (standing: Standing): DatedNotice | null => {
      const term = terms.find((one) => standingAt(one, now) === standing);
      return term && visible.has(term.id)
        ? { id: term.id, number: term.number, effectiveAt: toIso(term.effectiveAt) }
        : null;
    };
    return { ...fund, inForce: first("inForce"), next: first("upcoming") };
  });
}
