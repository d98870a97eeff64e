import clsx from "clsx";
import type { ReactNode } from "react";
import { boundsOf, type Bounds } from "@/lib/domain/agreements/limits/compare";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { ONE } from "@/lib/domain/agreements/limits/range";
import type { GroupResult } from "@/lib/domain/agreements/limits/result";

export function boundsOfAny(limit: Limit): Bounds {
  if (limit.kind === "ratio") return boundsOf(limit);
  const at = limit.kind === "average-term" ? BigInt(limit.maxDays) * ONE : undefined;
  return at ? { max: { at, margin: at / 10n } } : {};
}

const numberOf = (units: bigint): number => Number(units) / Number(ONE);

/** The figure on a track, which is amber from each warning level and red beyond each bound. The text beside it says the same. */
export function Gauge({ limit, group }: { limit: Limit; group: GroupResult }): ReactNode {
  const { min, max } = boundsOfAny(limit);
  const figure = Number(group.figure);
  const end = Math.max(figure * 1.05, numberOf((max ?? min)?.at ?? 0n) * 1.2);
  if (!(end > 0)) return null;
  const percent = (value: number): string => `${Math.max(0, (value / end) * 100).toFixed(1)}%`;
  const zone = (from: number, to: number, className: string): ReactNode => (
    <span
      className={clsx("absolute inset-y-0", className)}
      style={{ left: percent(from), width: percent(to - from) }}
    />
  );
  const fill =
    group.outcome === "fail"
      ? "bg-danger"
      : group.near
        ? "bg-warning"
        : group.outcome === "pass"
          ? "bg-success"
          : "bg-muted";
  return (
    <span aria-hidden className="relative my-1 block h-2.5 w-32 overflow-hidden rounded-sm bg-[#eceef2]">
      {min && min.at > 0n && zone(0, numberOf(min.at), "border-r border-danger bg-[#f5c9c5]")}
      {min && zone(numberOf(min.at), numberOf(min.at + min.margin), "bg-[#f6d98f]")}
      {max && zone(numberOf(max.at - max.margin), numberOf(max.at), "bg-[#f6d98f]")}
      {max && zone(numberOf(max.at), end, "border-l border-danger bg-[#f5c9c5]")}
      <span className={clsx("absolute inset-y-[3px] left-0", fill)} style={{ width: percent(figure) }} />
    </span>
  );
}
