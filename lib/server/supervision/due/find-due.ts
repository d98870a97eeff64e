import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { THING_NAMES, type ThingName } from "@/lib/domain/agreements/duties/things-due";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { groupBy } from "@/lib/domain/platform/group-by";
import { otherSide } from "@/lib/domain/platform/one-sided";
import type { ProposalStatus } from "@/lib/domain/platform/proposal";
import { attempt } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import {
  DELIVERY_KINDS,
  keyOf,
  type Occurrence,
  REGISTER_REQUEST,
  senderOf,
} from "@/lib/domain/supervision/due/deliveries";
import { dueDatesOf, isExempt } from "@/lib/domain/supervision/due/due-dates";
import { type DueItem, nextDateOf, stateOf } from "@/lib/domain/supervision/due/due-item";
import { periodEnds } from "@/lib/domain/supervision/due/periods";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";
import { agreedSince } from "./agreed-since";
import { depositsHeld } from "./deposits-held";

/** A year and its annual report. What was never delivered drops out after so long, unless its day is asked for. */
export const LOOK_BACK_DAYS = 460;

const SENT = `
  SELECT coalesce(json_agg(json_build_object(
    'id', "id", 'fundId', "fundId", 'kind', "kind", 'date', "date", 'status', "status", 'answerBy', "answerBy", 'at', "proposedAt",
    'thing', coalesce("content" #>> '{values,thing}', 'registerOfDay'), 'subject', "content" #> '{values,subject}'
  ) ORDER BY "seq"), '[]')::text AS json FROM "Matter"
  WHERE "fundId" = ANY ($1::text::uuid[]) AND "kind" = ANY ($2::text::text[]) AND ("date" BETWEEN $3 AND $4 OR "status" = 'pending')`;

interface Sent extends Record<"id" | "fundId" | "kind" | "date" | "at", string> {
  thing: ThingName;
  subject: string | null;
  status: ProposalStatus;
  answerBy: string | null;
}

/** A register that is asked for after its day is owed from the asking. */
type Owed = Occurrence & { countsFrom?: string };

const occurrenceOf = ({ thing, date, subject }: Sent): Occurrence => ({ thing, date, ...(subject && { subject }) });

function itemOf(
  calendar: Calendar,
  terms: Terms,
  today: string,
  owed: Owed,
  versions: Sent[],
): Omit<DueItem, "fundCode" | "fundName"> {
  const { countsFrom = owed.date, ...occurrence } = owed;
  const { thing, date } = occurrence;
  const dates = attempt(() => dueDatesOf(calendar, terms, thing, countsFrom));
  const statuses = versions.map(({ status }) => status);
  const standing = {
    state: stateOf(statuses, isExempt(terms, thing, date)),
    answerBy: versions.find(({ status }) => status === "pending")?.answerBy ?? null,
    ...(dates.ok ? dates.value : { deliverBy: null, finishBy: null }),
  };
  const sender = senderOf(thing);
  const awaits = { due: sender, returned: sender, "in-review": otherSide(sender), done: null, exempt: null }[
    standing.state
  ];
  const overdue = (nextDateOf(standing) ?? today) < today;
  return {
    ...occurrence,
    ...standing,
    awaits,
    overdue,
    awaitsCalendar: !dates.ok,
    versions: versions.length,
    matterId: versions.at(-1)?.id ?? null,
  };
}

/** What these funds' terms have made due, and whatever else has been delivered: lately, or for the one day given. */
export async function findDue(reader: Reader, fundIds: string[], day?: string): Promise<DueItem[]> {
  const { tx } = reader;
  const today = beijingDate(reader.now);
  const [from, to] = day ? [day, day] : [addDays(today, -LOOK_BACK_DAYS), "9999-12-31"];
  const select = { id: true, code: true, name: true, termsId: true, absentSide: true };
  const funds = await tx.fund.findMany({ where: { id: { in: fundIds } }, select, orderBy: { code: "asc" } });
  const termsOf = await termsOfEach(
    tx,
    funds.flatMap(({ termsId }) => termsId ?? []),
  );
  const withDeposits = funds.filter(({ termsId }) => termsId && termsOf(termsId).duties.due.depositConfirmation);
  const [calendar, since] = [await calendarOf(reader), await agreedSince(tx, fundIds)];
  const holdsDeposit = await depositsHeld(
    tx,
    withDeposits.map(({ id }) => id),
    from,
  );
  const kinds = sqlArray([...DELIVERY_KINDS, REGISTER_REQUEST.name]);
  const sentIn = groupBy(await queryJson<Sent[]>(tx, SENT, sqlArray(fundIds), kinds, from, to), ({ fundId }) => fundId);

  function scheduled(fundId: string, { duties, supervision: { effectiveDate } }: Terms, thing: ThingName): Owed[] {
    const [term, agreedOn] = [duties.due[thing], since(fundId, thing)];
    if (!term || !agreedOn) return [];
    const [first = from, last = to] = [
      [from, agreedOn, effectiveDate ?? from].sort().at(-1),
      [to, addDays(today, -1)].sort()[0],
    ];
    const isLaunch = thing === "registerOfDay" && effectiveDate === first && first <= last;
    return (isLaunch ? [first] : periodEnds(term.every, first, last, effectiveDate))
      .filter((date) => thing !== "depositConfirmation" || holdsDeposit(fundId, date, duties.confirmDepositsOverMonths))
      .map((date) => ({ thing, date }));
  }

  return funds.flatMap(({ id, code: fundCode, name: fundName, termsId, absentSide }) => {
    if (!termsId) return [];
    const terms = termsOf(termsId);
    const sent = (sentIn.get(id) ?? []).filter(({ date }) => !day || date === day);
    const deliveries = sent.filter(({ kind }) => kind !== REGISTER_REQUEST.name);
    const standing = sent.filter(({ status }) => status !== "withdrawn");
    const asked = standing.filter(({ kind, status }) => kind === REGISTER_REQUEST.name && status !== "declined");
    const owed: Owed[] = [
      ...standing.filter((one) => deliveries.includes(one)).map(occurrenceOf),
      // A manager cannot keep a bank's own duties for it, but a custodian does wait for an absent manager's reports.
      ...THING_NAMES.filter((thing) => absentSide !== "custodian" || senderOf(thing) === "manager").flatMap((thing) =>
        scheduled(id, terms, thing),
      ),
      ...asked.map((one) => ({
        ...occurrenceOf(one),
        countsFrom: [one.date, beijingDate(new Date(one.at))].sort()[1],
      })),
    ];
    const versions = groupBy(deliveries, (one) => keyOf(occurrenceOf(one)));
    return [...new Map(owed.map((one) => [keyOf(one), one]))].map(([key, one]) => {
      const item = itemOf(calendar, terms, today, one, versions.get(key) ?? []);
      return { fundCode, fundName, ...item, awaits: item.awaits && absentSide ? otherSide(absentSide) : item.awaits };
    });
  });
}
