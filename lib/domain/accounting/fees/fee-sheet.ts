import { mainPocketOf, pocketedIn, type SidePocket } from "@/lib/domain/accounting/exceptions/side-pocket";
import type { Spell } from "@/lib/domain/accounting/exceptions/spell";
import type { Figures } from "@/lib/domain/accounting/valuation/figures";
import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { FeeTerm } from "@/lib/domain/agreements/terms/money-terms";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { daysFrom, daysInYearOf, firstDayOf, lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import type { FeeType } from "@/lib/domain/platform/instruction-types";
import { fen } from "@/lib/domain/platform/money/money";
import { addDays } from "@/lib/domain/platform/time";
import { accrueDay, baseDayOf } from "./accrual";

/** All that a fund's accruals are worked out from. */
export interface AccrualBasis {
  calendar: Calendar;
  /** The terms in force now, and every version with its first day, oldest first. */
  terms: Terms;
  versions: { from: string; terms: Terms }[];
  /** Null for a fund that has never had a valuation. */
  valuedFrom: string | null;
  agreed: Map<string, Figures>;
  /** Their days need no valuation, and fees go on accruing on the last one before. */
  suspensions?: readonly Spell[];
  sidePockets?: readonly SidePocket[];
}

interface FeeSheetLine {
  date: string;
  shareClass: string | null;
  baseDay: string;
  annualRate: string;
  daysInYear: number;
  /** Null while the base day has no agreed valuation that gives what this fee needs. */
  sum: { netAssets: bigint; excluded: bigint; pocketed: bigint; base: bigint; fee: bigint } | null;
}

interface FeeSheet {
  lines: FeeSheetLine[];
  total: bigint;
  missing: string[];
}

const datedRate = (fee: FeeTerm | undefined, date: string): string | undefined =>
  fee?.rateChanges.findLast(({ from }) => from <= date)?.annualRate;

/** A day keeps the terms that it had, so a new rate never rewrites the past unless both sides date it back. */
export function feesOn(
  { terms, versions }: Pick<AccrualBasis, "terms" | "versions">,
  type: FeeType,
  date: string,
): FeeTerm[] {
  const then = (versions.findLast(({ from }) => from <= date) ?? versions[0])?.terms ?? terms;
  return then.fees.items
    .filter((fee) => fee.type === type)
    .map((fee) => {
      const now = terms.fees.items.find((item) => item.type === type && item.shareClass === fee.shareClass);
      return { ...fee, annualRate: datedRate(now, date) ?? datedRate(fee, date) ?? fee.annualRate };
    });
}

function sumFor(
  date: string,
  { shareClass, excludes, annualRate }: FeeTerm,
  figures: Figures | undefined,
  inPockets: bigint,
): FeeSheetLine["sum"] {
  if (!figures) return null;
  const bearsIt = (line: Figures[number]): boolean => shareClass === null || line.shareClass === shareClass;
  let [netAssets, excluded] = [0n, 0n];
  for (const line of figures.filter(bearsIt)) {
    const holding = excludes === null ? "0" : line.excluded[excludes];
    if (holding === undefined) return null;
    netAssets += fen(line.netAssets);
    excluded += fen(holding);
  }
  const main = inPockets === 0n ? null : mainPocketOf(figures, inPockets).filter(bearsIt);
  const pocketed = main?.reduce((rest, line) => rest - fen(line.netAssets), netAssets) ?? 0n;
  return { netAssets, excluded, pocketed, ...accrueDay(date, netAssets, excluded + pocketed, annualRate) };
}

/** One fee's month, day by day, as far as `upTo`. */
export function feeSheetOf(basis: AccrualBasis, type: FeeType, month: string, upTo = lastDayOf(month)): FeeSheet {
  const { calendar, terms, agreed, valuedFrom } = basis;
  if (valuedFrom === null) return { lines: [], total: 0n, missing: [] };
  const first = valuedFrom < firstDayOf(month) ? firstDayOf(month) : addDays(valuedFrom, 1);
  const lines = daysFrom(first, upTo).flatMap((date) =>
    feesOn(basis, type, date).map((fee) => {
      const baseDay = baseDayOf(calendar, terms.timing.calendar, date, agreed, basis.suspensions);
      const inPockets = type === "MANAGEMENT_FEE" ? pocketedIn(basis.sidePockets, baseDay, date) : 0n;
      const { shareClass, annualRate } = fee;
      return {
        date,
        shareClass,
        baseDay,
        annualRate,
        daysInYear: daysInYearOf(date),
        sum: sumFor(date, fee, agreed.get(baseDay), inPockets),
      };
    }),
  );
  return {
    lines,
    total: lines.reduce((total, { sum }) => total + (sum?.fee ?? 0n), 0n),
    missing: [...new Set(lines.flatMap(({ sum, baseDay }) => (sum ? [] : [baseDay])))],
  };
}
