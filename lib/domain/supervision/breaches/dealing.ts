import { type FundDay, type Holding, securityKey, type Trade } from "@/lib/domain/agreements/limits/fund-day";
import { judgeLimit } from "@/lib/domain/agreements/limits/judge";
import type { JudgedLimit } from "@/lib/domain/agreements/limits/limit";
import { type Scene, sceneOf } from "@/lib/domain/agreements/limits/lines";
import type { GroupResult } from "@/lib/domain/agreements/limits/result";
import type { AssetClass } from "@/lib/domain/agreements/limits/vocabulary";
import { decimalOfSum, summandOf } from "@/lib/domain/platform/money/stated-total";
import type { Dealing } from "./breach";

/* Whether the manager's dealing broke a limit: the day is judged again as if nothing had been bought or sold. */

const OWED: readonly AssetClass[] = ["repo", "borrowing"];
const NOT_PAID_FOR: readonly AssetClass[] = ["future", "securities-loan", "otc-derivative"];
const NOT_DEALT_IN: readonly AssetClass[] = ["cash", "other"];

interface Position {
  holding: Holding;
  quantity: bigint | null;
  value: bigint;
}

const positionKey = (holding: Holding): string =>
  `${holding.class} ${securityKey(holding)} ${String(holding.facts?.side ?? "long")}`;

/** By security. One that stands on several lines is added up. */
function positionsOf(lines: readonly Holding[], signOf: (index: number) => bigint = () => 1n): Map<string, Position> {
  const positions = new Map<string, Position>();
  lines.forEach((holding, index) => {
    const [key, sign] = [positionKey(holding), signOf(index)];
    const { quantity, value } = positions.get(key) ?? { quantity: 0n, value: 0n };
    positions.set(key, {
      holding,
      quantity: quantity === null || holding.quantity === null ? null : quantity + sign * summandOf(holding.quantity),
      value: value + sign * summandOf(holding.value),
    });
  });
  return positions;
}

const SIGNS: Record<Trade["action"], bigint> = { buy: 1n, open: 1n, sell: -1n, close: -1n, bid: 0n };

const tradedOn = (trades: readonly Trade[]): Map<string, Position> =>
  positionsOf(
    trades.map(({ action: _action, reference: _reference, ...holding }) => holding),
    (index) => SIGNS[trades[index]?.action ?? "bid"],
  );

/** A line without a quantity counts only when it comes or goes, since interest changes its value. */
function changedSince(previous: readonly Holding[], held: Map<string, Position>): Map<string, Position> {
  const before = positionsOf(previous);
  const changes = new Map<string, Position>();
  for (const [key, { holding }] of new Map([...before, ...held])) {
    const [was, is] = [before.get(key), held.get(key)];
    if (NOT_DEALT_IN.includes(holding.class)) continue;
    if (is && !was) changes.set(key, is);
    else if (was && !is) changes.set(key, { holding, quantity: was.quantity && -was.quantity, value: -was.value });
    else if (was?.quantity && is?.quantity && was.quantity !== is.quantity)
      changes.set(key, { holding, quantity: is.quantity - was.quantity, value: 0n });
  }
  return changes;
}

const atLeastNothing = (amount: bigint): bigint => (amount < 0n ? 0n : amount);

/** The day with the changes taken back at its closing prices, and the money back in the bank. */
function undone(day: FundDay, held: Map<string, Position>, changes: Map<string, Position>): FundDay {
  let [cash, totalAssets] = [0n, summandOf(day.totalAssets)];
  const holdings = day.holdings.filter((holding) => !changes.has(positionKey(holding)));
  for (const [key, change] of changes) {
    const now = held.get(key) ?? { holding: change.holding, quantity: change.quantity === null ? null : 0n, value: 0n };
    const worth =
      now.quantity && change.quantity !== null ? (now.value * change.quantity) / now.quantity : change.value;
    const value = atLeastNothing(now.value - worth);
    const quantity =
      now.quantity === null ? null : decimalOfSum(atLeastNothing(now.quantity - (change.quantity ?? 0n)));
    if (value > 0n) holdings.push({ ...now.holding, quantity, value: decimalOfSum(value) });
    const moved = now.value - value;
    if (OWED.includes(now.holding.class)) [cash, totalAssets] = [cash - moved, totalAssets - moved];
    else if (!NOT_PAID_FOR.includes(now.holding.class)) cash += moved;
  }
  const place = holdings.findIndex((holding) => holding.class === "cash");
  const account = holdings[place];
  if (account) holdings[place] = { ...account, value: decimalOfSum(atLeastNothing(summandOf(account.value) + cash)) };
  return { ...day, holdings, totalAssets: decimalOfSum(totalAssets) };
}

const sizeOf = (decimal: string | undefined): bigint => summandOf(decimal ?? "0");

function effectOn(failing: GroupResult, without: GroupResult | undefined): Omit<Dealing, "from"> {
  const figure = without?.figure !== undefined && { without: without.figure };
  if (without?.outcome !== "fail") return { effect: "caused", ...figure };
  const isWorse =
    failing.room === undefined
      ? sizeOf(failing.amount) > sizeOf(without.amount)
      : failing.bound !== without.bound || sizeOf(failing.room) < sizeOf(without.room);
  return { effect: isWorse ? "worsened" : "none", ...figure };
}

/** Only this fund's dealing is known, so what it added is set against the excess of all the funds together. */
function effectOnPool(failing: GroupResult, added: bigint): Omit<Dealing, "from"> {
  if (added <= 0n) return { effect: "none" };
  return { effect: added + sizeOf(failing.roomAmount) >= 0n ? "caused" : "worsened" };
}

type Groups = Map<string, GroupResult>;
type DealingOf = (limit: JudgedLimit, failing: GroupResult) => Dealing;

/** `previous` is the last table before the day, which is used where the day's trades were not supplied. */
export function dealingOn(day: FundDay, previous: readonly Holding[] | undefined): DealingOf {
  const held = positionsOf(day.holdings);
  const from = day.trades ? "trades" : previous ? "quantities" : "nothing";
  const changes = day.trades ? tradedOn(day.trades) : previous && changedSince(previous, held);
  if (!changes?.size) return (limit) => ({ from, effect: limit.onTrades ? "caused" : "none" });

  const before = sceneOf(undone(day, held, changes));
  const groupsIn = (scene: Scene, limit: JudgedLimit, whole: boolean): Groups =>
    new Map(judgeLimit(scene, limit, { whole }).groups.map((group) => [group.key, group]));
  const judged = new Map<string, { without: Groups; alone: Groups | null }>();
  return (limit, failing) => {
    if (limit.onTrades) return { from, effect: "caused" };
    const isPooled = limit.kind === "ratio" && limit.pooled !== undefined;
    const groups = judged.get(limit.id) ?? {
      without: groupsIn(before, limit, isPooled),
      alone: isPooled ? groupsIn(sceneOf(day), limit, true) : null,
    };
    judged.set(limit.id, groups);
    const without = groups.without.get(failing.key);
    if (!groups.alone) return { from, ...effectOn(failing, without) };
    return { from, ...effectOnPool(failing, sizeOf(groups.alone.get(failing.key)?.amount) - sizeOf(without?.amount)) };
  };
}
