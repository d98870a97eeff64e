import type { LeftOut } from "@/lib/domain/platform/period";
import type { Words } from "./words";

/** A line for each run of days. Past `most` funds, the rest are counted and not named. */
export function describeLeftOut(leftOut: LeftOut, t: Words, most = Infinity): string[] {
  return leftOut.map(({ from, to, funds }) => {
    const ends = from && to ? (from === to ? "day" : "both") : from ? "from" : to ? "to" : "none";
    const more = Math.max(0, funds.length - most);
    return t("leftOut.line", {
      days: t(`leftOut.days.${ends}`, { from, to }),
      funds: funds.slice(0, most).join(" "),
      more,
    });
  });
}
