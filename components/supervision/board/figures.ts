import { groupDigits } from "@/components/kit/ui/format";
import { formatShare, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import type { GroupResult } from "@/lib/domain/agreements/limits/result";
import { decimalOfSum, summandOf } from "@/lib/domain/platform/money/stated-total";
import { withoutEndZeros } from "@/lib/domain/platform/money/units";

const unsigned = (decimal: string): string => decimal.replace("-", "");

/** A share in per cent, or an average term in days. Nothing is rounded, so a failing figure never reads as its bound. */
export const figureText = (limit: Limit, figure: string, say: Say): string =>
  limit.kind === "average-term" ? say("limitBoard.days", { days: withoutEndZeros(figure) }) : formatShare(figure);

export function roomText(limit: Limit, { room, bound, figureAtMost }: GroupResult, say: Say): string | undefined {
  if (room === undefined) return undefined;
  const within = figureAtMost && bound === "max" ? "leftAtMost" : "left";
  const beyond = bound === "min" ? "short" : "over";
  return say(`limitBoard.${room.startsWith("-") ? beyond : within}`, { room: figureText(limit, unsigned(room), say) });
}

export function amountText(limit: Limit, amount: string, say: Say): string {
  const isQuantity = limit.kind === "ratio" && limit.measure === "quantity";
  return say(`limitBoard.${isQuantity ? "units" : "yuan"}`, {
    amount: groupDigits(isQuantity ? withoutEndZeros(amount) : amount),
  });
}

export const roomAmountText = (limit: Limit, { roomAmount }: GroupResult, say: Say): string | undefined =>
  roomAmount && amountText(limit, unsigned(roomAmount), say);

export function changeText(limit: Limit, before: string, after: string, say: Say): string {
  const change = summandOf(after) - summandOf(before);
  if (change === 0n) return say("limitBoard.unchanged");
  const [sign, size] = [change > 0n ? "+" : "−", unsigned(decimalOfSum(change))];
  if (limit.kind === "average-term") return sign + figureText(limit, size, say);
  return say("limitBoard.points", { change: sign + formatShare(size).replace("%", "") });
}
