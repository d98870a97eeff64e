import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { Sub } from "@/components/kit/ui";
import type { LimitRow } from "@/lib/server/supervision/board/get-fund-limits";
import { changeText, figureText } from "./figures";

const [WIDTH, HEIGHT, INSET] = [72, 20, 3];

/** A sparkline of the recent days, and the change since the one before. */
export function Trend({ limit, trend, date }: Pick<LimitRow, "limit" | "trend"> & { date: string }): ReactNode {
  const { say } = useWords();
  const [first, before, last] = [trend[0], trend.at(-2), trend.at(-1)];
  if (!first || !before || last?.date !== date) return null;
  const values = trend.map(({ figure }) => Number(figure));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const points = values.map((value, index) => [
    (INSET + (index / (values.length - 1)) * (WIDTH - 2 * INSET)).toFixed(1),
    (INSET + (high === low ? 0.5 : (high - value) / (high - low)) * (HEIGHT - 2 * INSET)).toFixed(1),
  ]);
  const figures = trend.map(({ figure }) => figureText(limit, figure, say)).join(" → ");
  return (
    <>
      <svg role="img" width={WIDTH} height={HEIGHT} className="text-primary">
        <title>{say("limitBoard.trendOf", { from: first.date, to: last.date, figures })}</title>
        <polyline
          points={points.join(" ")}
          fill="none"
          stroke="currentColor"
          strokeWidth={1.25}
          strokeLinejoin="round"
        />
        <circle cx={points.at(-1)?.[0]} cy={points.at(-1)?.[1]} r={2} fill="currentColor" />
      </svg>
      <Sub className="tabular-nums">{changeText(limit, before.figure, last.figure, say)}</Sub>
    </>
  );
}
