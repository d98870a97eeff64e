import { z } from "zod";
import { standingAt, succession } from "@/lib/domain/agreements/notices/take-effect";
import { Rosters } from "@/lib/domain/audit/evidence/rosters";
import { type HeldPower, type Spell, spellsIn, type Stretch } from "@/lib/domain/audit/power-spells";
import { custodianPowers, managerPowers, type Member } from "@/lib/domain/audit/powers";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { daysOutside, type LeftOut, leftOutSchema, requireDatesInOrder } from "@/lib/domain/platform/period";
import { refusal } from "@/lib/domain/platform/refusal";
import { dateText, momentText, optionalText } from "@/lib/domain/platform/text";
import { beijingDate, momentAt, toIso } from "@/lib/domain/platform/time";
import { pace } from "@/lib/formats/pace";
import { confirmedNoticesOf, type NoticeInFund } from "@/lib/server/agreements/notices/confirmed-notices";
import { noticeOf } from "@/lib/server/agreements/notices/notice-of";
import { type KeyConfirmation, keyConfirmations, rosterEntries } from "@/lib/server/audit/evidence/gather-basis";
import { storedHeader } from "@/lib/server/audit/evidence/stored-log";
import type { FundRef } from "@/lib/server/platform/access/funds";
import { daysOf, grantsOf } from "@/lib/server/platform/access/grants";
import { findLeftOut, fundsAsked } from "@/lib/server/platform/access/left-out";
import { db, now, runtime } from "@/lib/server/platform/runtime";
import { powerSchema } from "./get-powers";
import { lastGrantedDay } from "./granted-period";

export const spellsQuerySchema = z.object({
  funds: optionalText(12_000).optional().describe("Funds’ codes, separated by commas; by default all that are granted"),
  from: dateText.optional().describe("By default, the first granted day of `to`'s year"),
  to: dateText.optional().describe("By default, the last day granted that has come"),
});
export type SpellsQuery = z.output<typeof spellsQuerySchema>;

export const spellsSchema = z.object({
  from: dateText,
  to: dateText,
  items: z.array(
    powerSchema.extend({
      side: z.enum(PARTIES),
      notice: z.object({ id: z.string(), number: z.string() }).nullable(),
      funds: z.array(z.string()).describe("The funds in which it held for just this time"),
      since: momentText,
      until: momentText.describe("When it changed, or else the end of the days asked for and granted, or now"),
    }),
  ),
  withoutNotice: z
    .array(z.object({ funds: z.array(z.string()), since: momentText, until: momentText }))
    .describe("When no notice was in force, so that nobody could sign for the manager"),
  leftOut: leftOutSchema.optional(),
});

type InFunds = { funds: string[]; since: string; until: string };
export type PowerSpell = HeldPower & InFunds;

interface PowersOver {
  from: string;
  to: string;
  items: PowerSpell[];
  withoutNotice: InFunds[];
  leftOut?: LeftOut;
}

const startOf = (date: string): number => momentAt(date, "00:00").getTime();
const endOf = (date: string): number => momentAt(date, "24:00").getTime();

/** Each side's roster at the period's start, and after each change within it. */
type RosterHistory = Record<string, { at: number; members: Member[] }[]>;

async function rosterHistory(fund: FundRef, from: string): Promise<RosterHistory> {
  // Checking the admins' signatures is the verifier's work, away from this server.
  const rosters = new Rosters(runtime().installationId, () => true);
  const [history, turn]: [RosterHistory, () => Promise<void>] = [{}, pace()];
  for (const entry of await rosterEntries(fund)) {
    await turn();
    rosters.add(storedHeader(entry), entry.body);
    const [at, states] = [Date.parse(entry.at), (history[entry.log] ??= [])];
    if (at <= startOf(from)) states.length = 0;
    states.push({ at, members: rosters.membersOf(entry.log) });
  }
  return history;
}

interface Sources {
  fund: FundRef;
  rosters: RosterHistory;
  confirmed: NoticeInFund[];
  keys: KeyConfirmation[];
}

/** By the same rules as for one moment, asked again at each moment when something that they read changed. */
async function spellsOf({ fund, rosters, confirmed, keys }: Sources, stretch: Stretch): Promise<Spell[]> {
  const [manager = [], custodian = []] = [rosters[fund.managerId], rosters[fund.custodianId]];
  const membersAt = (states: typeof manager, at: number): Member[] =>
    states.findLast((state) => state.at <= at)?.members ?? [];
  const notices = await Promise.all(
    succession(confirmed).map(async (term) => ({ ...term, content: (await noticeOf(db(), term.id))?.content })),
  );
  function managersAt(at: number): HeldPower[] {
    const moment = new Date(at);
    const term = notices.find((notice) => standingAt(notice, moment) === "inForce");
    if (!term?.content) return [];
    const accepted = keys.filter((key) => key.at <= at).map(({ fingerprint }) => fingerprint);
    return managerPowers(term.content, membersAt(manager, at), accepted, beijingDate(moment))
      .filter(({ bar }) => bar !== "OUTSIDE_DATES")
      .map((power) => ({ ...power, side: "manager", notice: { id: term.id, number: term.number } }));
  }
  const custodiansAt = (at: number): HeldPower[] =>
    custodianPowers(membersAt(custodian, at)).map((power) => ({ ...power, side: "custodian", notice: null }));
  const changes = [
    ...manager.map(({ at }) => at),
    ...keys.map(({ at }) => at),
    ...notices.flatMap(({ effectiveAt, content }) => [
      effectiveAt.getTime(),
      ...(content?.standIns ?? []).flatMap(({ from, to }) => [startOf(from), endOf(to)]),
    ]),
  ];
  return [
    ...spellsIn(stretch, changes, managersAt),
    ...spellsIn(
      stretch,
      custodian.map(({ at }) => at),
      custodiansAt,
    ),
  ];
}

/** Adds a fund to those for which `what` held over just this stretch. */
function gather<What>(rows: Map<string, What & InFunds>, what: What, [start, end]: Stretch, code: string): void {
  const times = { since: toIso(new Date(start)), until: toIso(new Date(end)) };
  let key = JSON.stringify([what, times]);
  while (rows.get(key)?.funds.at(-1) === code) key += "'";
  const row = rows.get(key) ?? { ...what, ...times, funds: [] as string[] };
  row.funds.push(code);
  rows.set(key, row);
}

/** Who could sign what, from when until when, over a period and many funds. Only granted days are looked at. */
export async function listPowerSpells(actor: Actor, query: SpellsQuery): Promise<PowersOver> {
  const present = now();
  const funds = await fundsAsked(actor, query);
  const ids = funds.map(({ id }) => id);
  const grants = (await grantsOf(actor)).filter(({ fundId }) => ids.includes(fundId));
  const to = query.to ?? lastGrantedDay(grants);
  const yearStart = `${to.slice(0, 4)}-01-01`;
  const firstGranted = grants.map(({ fromDate }) => fromDate ?? yearStart).sort()[0] ?? yearStart;
  const from = query.from ?? (firstGranted > yearStart && firstGranted <= to ? firstGranted : yearStart);
  if (from > beijingDate(present)) throw refusal("MOMENT_TO_COME", undefined, query.from ? "from" : "to");
  requireDatesInOrder({ from, to });

  const [confirmed, keys] = await Promise.all([confirmedNoticesOf(db(), ids), keyConfirmations(ids)]);
  const [items, withoutNotice] = [new Map<string, PowerSpell>(), new Map<string, InFunds>()];
  const [histories, turn] = [new Map<string, RosterHistory>(), pace()];
  for (const fund of funds) {
    await turn();
    const parties = fund.managerId + fund.custodianId;
    const rosters = histories.get(parties) ?? (await rosterHistory(fund, from));
    histories.set(parties, rosters);
    const sources = {
      fund,
      rosters,
      confirmed: confirmed.get(fund.id) ?? [],
      keys: keys.filter(({ fundId }) => fundId === fund.id),
    };
    const firstNotice = Math.min(...sources.confirmed.map(({ effectiveAt }) => effectiveAt.getTime()));
    const gaps = daysOutside({ from, to }, grants.filter(({ fundId }) => fundId === fund.id).map(daysOf));
    for (const days of daysOutside({ from, to }, gaps)) {
      const [start, end] = [startOf(days.from ?? from), Math.min(endOf(days.to ?? to) - 1, present.getTime())];
      if (start > end) continue;
      for (const { power, stretch } of await spellsOf(sources, [start, end])) gather(items, power, stretch, fund.code);
      if (firstNotice > start) gather(withoutNotice, {}, [start, Math.min(firstNotice, end)], fund.code);
    }
  }
  const leftOut = await findLeftOut(actor, { ...query, from, to });
  const inOrder = [...items.values()].sort(
    (a, b) => b.side.localeCompare(a.side) || a.name.localeCompare(b.name, "zh") || a.since.localeCompare(b.since),
  );
  return {
    from,
    to,
    items: inOrder,
    withoutNotice: [...withoutNotice.values()],
    ...(leftOut.length > 0 && { leftOut }),
  };
}
