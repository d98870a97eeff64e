import { findings } from "@/lib/domain/instructions/checks/check";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { formatAmount, fromDecimal } from "@/lib/domain/platform/money/money";

/** A class's units as both sides agreed them for a day. */
export interface AgreedUnits {
  date: string;
  units: string;
}

export interface UnitFacts {
  /** For the base date, and for the last day that has been agreed. */
  agreedUnits?: AgreedUnits[];
  /** The fund has several currencies, and a plan in one may be for only some of a class's units. */
  mayBePart?: boolean;
}

/** A plan counts units on the record date, so subscriptions and redemptions since the base date move them a little. */
const USUAL_PERCENT = 5n;
const MOST_PERCENT = 25n;
/** A figure from before the base date still shows up a slipped digit. */
const STALE_FACTOR = 5n;

const hundredths = (units: string): bigint => fromDecimal(units, "CNY");

export function checkUnits(
  plan: { units: string; baseDate: string },
  { agreedUnits = [], mayBePart = false }: UnitFacts,
  clause: string,
): CheckResult {
  const { pass, warning, failure } = findings("dividendUnits", clause);
  const stated = hundredths(plan.units);
  const about = { field: "units" };
  const gapTo = ({ units }: AgreedUnits): bigint =>
    stated > hundredths(units) ? stated - hundredths(units) : hundredths(units) - stated;
  const [nearest] = agreedUnits.toSorted((a, b) => Number(gapTo(a) - gapTo(b)));
  const unchecked = warning("UNITS_NOT_CHECKED", { date: plan.baseDate }, about);
  if (!nearest) return unchecked;

  const [agreed, gap] = [hundredths(nearest.units), gapTo(nearest)];
  const figure = (units: bigint): string => formatAmount(units, "CNY");
  const evidence = { date: nearest.date, units: figure(stated), agreed: figure(agreed), gap: figure(gap) };
  const isExcused = mayBePart && stated < agreed;
  const wrong = failure("UNITS_NOT_AS_AGREED", evidence, about);
  if (nearest.date < plan.baseDate) {
    const isFarOut = stated >= agreed * STALE_FACTOR || agreed >= stated * STALE_FACTOR;
    return isFarOut && !isExcused ? wrong : unchecked;
  }
  if (gap === 0n) return pass("UNITS_AS_AGREED", evidence);
  if (gap * 100n <= agreed * USUAL_PERCENT)
    return pass("UNITS_NEAR_AGREED", { ...evidence, percent: Number(USUAL_PERCENT) });
  return isExcused || gap * 100n <= agreed * MOST_PERCENT ? warning("UNITS_DIFFER", evidence, about) : wrong;
}
