import { decimalOfSum, summandOf } from "@/lib/domain/platform/money/stated-total";
import type { RatioLimit } from "./limit";
import { isExact, ONE, type Range, surelyAbove, surelyAtLeast, surelyAtMost, surelyBelow } from "./range";
import type { GroupResult } from "./result";

/** Inclusive bounds as multiples of the base, each with how near it the warning begins. */
export type Bounds = Partial<Record<"min" | "max", { at: bigint; margin: bigint }>>;

const TWO_POINTS = ONE / 50n;

/** A tenth of the bound, and at most two percentage points: 9% for a limit of 10%, and 93% for one of 95%. */
export function warningMargin(bound: bigint, warnWithin: string | undefined): bigint {
  if (warnWithin !== undefined) return summandOf(warnWithin);
  return bound / 10n < TWO_POINTS ? bound / 10n : TWO_POINTS;
}

export function boundsOf(limit: Pick<RatioLimit, "min" | "max" | "warnWithin">): Bounds {
  const bounds: Bounds = {};
  for (const side of ["min", "max"] as const) {
    const share = limit[side];
    if (share === undefined) continue;
    const at = summandOf(share);
    bounds[side] = { at, margin: at === 0n ? 0n : warningMargin(at, limit.warnWithin) };
  }
  return bounds;
}

export function outcomeOf(amount: Range, base: Range, { min, max }: Bounds): GroupResult["outcome"] {
  if ((max && surelyAbove(amount, max.at, base)) || (min && surelyBelow(amount, min.at, base))) return "fail";
  const within = (!max || surelyAtMost(amount, max.at, base)) && (!min || surelyAtLeast(amount, min.at, base));
  return within ? "pass" : "unknown";
}

const floorOf = (dividend: bigint, divisor: bigint): bigint => dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
const SHOWN = 100n;
const FEN = ONE / 100n;

/** To six places. It is rounded towards the bound's far side, so that a failing figure never shows as the bound itself. */
function shown(amount: bigint, base: bigint, up: boolean): bigint {
  const [sign, scaled] = [up ? -1n : 1n, amount * ONE];
  return sign * floorOf(sign * scaled, base * SHOWN) * SHOWN;
}

export type Standing = Omit<GroupResult, "key" | "name" | "outcome" | "lines">;

/** The figures that people see. They decide nothing. */
export function standingOf(
  amount: Range,
  base: Range,
  { min, max }: Bounds,
  outcome: GroupResult["outcome"],
): Standing {
  const least = amount.low ?? amount.high;
  if (least === null) return {};
  const whole = isExact(base) ? base.low : null;
  if (whole === null || whole <= 0n)
    return { amount: decimalOfSum(least), ...(whole !== null && { base: decimalOfSum(whole) }) };
  // A minimum that fails does so even at the most, which is then the figure to show.
  const short = min && surelyBelow(amount, min.at, base);
  const counted = (short ? amount.high : least) ?? least;
  const belowMax = max && max.at * whole - counted * ONE;
  const aboveMin = min && (min.at > 0n || !max || short) ? counted * ONE - min.at * whole : undefined;
  const bound = belowMax === undefined || (aboveMin !== undefined && aboveMin < belowMax) ? "min" : "max";
  const room = (bound === "min" ? aboveMin : belowMax) ?? 0n;
  const { at, margin } = (bound === "min" ? min : max) ?? { at: 0n, margin: 0n };
  const figure = shown(counted, whole, bound === "max");
  const isNear = outcome !== "fail" && margin > 0n && room >= 0n && room <= margin * whole;
  return {
    ...(isNear && (bound === "max" || outcome === "pass") && { near: true }),
    amount: decimalOfSum(counted),
    base: decimalOfSum(whole),
    figure: decimalOfSum(figure),
    ...(amount.high !== null &&
      amount.high !== counted && { figureAtMost: decimalOfSum(shown(amount.high, whole, true)) }),
    bound,
    room: decimalOfSum(bound === "max" ? at - figure : figure - at),
    roomAmount: decimalOfSum(floorOf(room, ONE * FEN) * FEN),
  };
}
