import { valueOfAssets } from "@/lib/domain/accounting/exceptions/side-pocket";
import { requireBetween } from "@/lib/domain/agreements/matters/require-dates";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { divideHalfUp, fen, formatAmount, yuan } from "@/lib/domain/platform/money/money";
import { conflict, invalid, refusal } from "@/lib/domain/platform/refusal";
import { momentAt } from "@/lib/domain/platform/time";
import { requireTradingDay } from "@/lib/domain/supervision/clearing/clearing-day";
import {
  DEFAULT,
  DEFAULT_CLOSING,
  DEFAULT_NAMING,
  DEFAULT_PAYMENT,
  DEFAULT_SALE,
  DEFAULT_SEIZURE,
  DEFAULT_STOP,
  DEFAULT_WITHHOLDING,
} from "@/lib/domain/supervision/clearing/default";
import { payThen, timetableOf } from "@/lib/domain/supervision/clearing/timetable";
import { firstValuationDay } from "@/lib/server/accounting/exceptions/date-bounds";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { coursesBegunBy, hasStep, stepsOf } from "@/lib/server/agreements/matters/courses";
import { matterKind, type Setting } from "@/lib/server/agreements/matters/kind";
import { type DefaultStanding, defaultStandingOf } from "./default-standing";

const above = (amount: bigint, limit: bigint): bigint => (amount > limit ? amount - limit : 0n);

/** A step that is open while something is owed, and the default allows it. */
const whileOwed =
  (allows: (standing: DefaultStanding, terms: Terms["duties"]["clearing"]) => boolean) =>
  ({ course, terms }: Pick<Setting, "course" | "terms">): boolean => {
    const standing = defaultStandingOf(course);
    return !standing.isClosed && standing.outstanding > 0n && allows(standing, terms.duties.clearing);
  };

/** Every step is dated as the default is, so that an auditor sees all of a course or none. */
function stepIn({ course, today }: Setting, on?: string): [DefaultStanding, { date: string; title: string }] {
  const standing = defaultStandingOf(course);
  requireBetween("date", on, standing.date, today);
  return [standing, { date: standing.date, title: standing.title }];
}

function requireUpTo(amount: string, most: bigint): void {
  if (fen(amount) === 0n || fen(amount) > most)
    throw refusal("MATTER_AMOUNT_BEYOND", { most: formatAmount(most, "CNY") }, "values.amount");
}

function requireTimeUp({ now }: Setting, { rows: { pay } }: DefaultStanding): void {
  if (pay && now <= momentAt(pay.date, pay.time))
    throw conflict("DEFAULT_TIME_LEFT", { at: `${pay.date} ${pay.time}` });
}

const declaration = matterKind({
  definition: DEFAULT,
  async drawUp(setting, values) {
    const { tx, fund, terms, today } = setting;
    const { type, date, amount } = values;
    const calendar = await calendarOf(setting);
    requireBetween("date", date, await firstValuationDay(setting), today);
    if (type !== "advance") requireTradingDay(calendar, date, "values.date");
    if (fen(amount) === 0n) throw invalid({ field: "values.amount", code: "REQUIRED" });
    const open = (await coursesBegunBy(tx, DEFAULT, [fund.id])).map(({ steps }) => defaultStandingOf(steps));
    if (open.some((other) => !other.isClosed && other.type === type && other.date === date))
      throw refusal("DEFAULT_ALREADY_OPEN", {}, "values.date");
    const { coverPercent } = terms.duties.clearing;
    // Once the custodian is in default too, the securities need only cover the sum.
    const percent = type === "cash" && coverPercent ? (values.custodianInDefault ? 100 : coverPercent) : null;
    const cover = percent && { cover: yuan(divideHalfUp(fen(amount) * BigInt(percent), 100n)) };
    const found = { ...(cover || {}), timetable: timetableOf(calendar, terms, values) };
    return { date, title: date, key: `default:${type}:${date}`, found };
  },
});

const naming = matterKind({
  definition: DEFAULT_NAMING,
  isOpen: whileOwed(({ type, cover }) => cover !== null || type === "repo"),
  drawUp(setting, { securities }) {
    const [{ cover, outstanding, named }, place] = stepIn(setting);
    const total = valueOfAssets(securities);
    const short = above(cover ?? outstanding, named + total);
    return { ...place, found: { total: yuan(total), ...(short > 0n && { short: yuan(short) }) } };
  },
});

const withholding = matterKind({
  definition: DEFAULT_WITHHOLDING,
  isOpen: whileOwed((one, { withholds }) => withholds && (one.type === "securities" || one.custodianInDefault)),
  drawUp(setting, { date, amount }) {
    const [{ outstanding }, place] = stepIn(setting, date);
    const earlier = stepsOf(setting.course, DEFAULT_WITHHOLDING).map(({ content }) => ({
      value: content.values.amount,
    }));
    requireUpTo(amount, above(outstanding, valueOfAssets(earlier)));
    return place;
  },
});

const seizure = matterKind({
  definition: DEFAULT_SEIZURE,
  isOpen: whileOwed(({ type, cover, seized }, { times }) =>
    cover === null ? type === "advance" || (type === "repo" && times.redeemBy !== null) : seized < cover,
  ),
  async drawUp(setting, { date, securities }) {
    const [standing, place] = stepIn(setting, date);
    const { type, cover, outstanding, seized, rows } = standing;
    if (type !== "cash" && seized === 0n) {
      requireTimeUp(setting, standing);
      requireBetween("date", date, rows.pay?.date ?? null);
    }
    const total = valueOfAssets(securities);
    const excess = above(seized + total, cover ?? outstanding);
    const redeemBy = type === "repo" && setting.terms.duties.clearing.times.redeemBy;
    const anew = redeemBy ? { timetable: payThen(await calendarOf(setting), date, redeemBy, "sell") } : {};
    return { ...place, found: { total: yuan(total), ...(excess > 0n && { excess: yuan(excess) }), ...anew } };
  },
});

const stop = matterKind({
  definition: DEFAULT_STOP,
  isOpen: whileOwed(({ tasks }) => tasks.some(({ step }) => step === "stop")),
  drawUp(setting) {
    const [standing, place] = stepIn(setting);
    requireTimeUp(setting, standing);
    return place;
  },
});

const payment = matterKind({
  definition: DEFAULT_PAYMENT,
  isOpen: whileOwed(() => true),
  drawUp(setting, { date, amount }) {
    const [{ outstanding }, place] = stepIn(setting, date);
    requireUpTo(amount, outstanding);
    return { ...place, found: { outstanding: yuan(outstanding - fen(amount)) } };
  },
});

const sale = matterKind({
  definition: DEFAULT_SALE,
  isOpen: whileOwed(({ rows, named, seized }) => rows.sell !== undefined && named + seized > 0n),
  drawUp(setting, { date, proceeds, charges = "0" }) {
    const [{ outstanding, rows }, place] = stepIn(setting, date);
    requireBetween("date", date, rows.sell?.date ?? null);
    const [owed, raised] = [outstanding + fen(charges), fen(proceeds)];
    return { ...place, found: { outstanding: yuan(above(owed, raised)), surplus: yuan(above(raised, owed)) } };
  },
});

const closing = matterKind({
  definition: DEFAULT_CLOSING,
  isOpen: ({ course }) => !hasStep(course, DEFAULT_CLOSING),
  drawUp(setting, { outcome, returned }) {
    const [{ outstanding, seized }, place] = stepIn(setting);
    if (outcome === "madeGood" && outstanding > 0n)
      throw refusal("DEFAULT_STILL_OWED", { amount: formatAmount(outstanding, "CNY") }, "values.outcome");
    if (!returned && (seized > 0n || hasStep(setting.course, DEFAULT_WITHHOLDING)))
      throw refusal("DEFAULT_NOT_RETURNED", {}, "values.returned");
    return place;
  },
});

export const DEFAULT_KINDS = [declaration, naming, withholding, seizure, stop, payment, sale, closing];
