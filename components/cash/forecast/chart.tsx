"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Area, AreaChart, CartesianGrid, ReferenceDot, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { groupDigits } from "@/components/kit/ui/format";
import { beijingDate, beijingTime, formatMoment, minuteOfDay } from "@/lib/domain/platform/time";
import type { ForecastView } from "@/lib/server/cash/forecast/get-forecast";

const TICK = { fill: "var(--color-muted)", fontSize: 12 };

interface Point {
  /** In days along the axis, which leaves out those that are not forecast. */
  x: number;
  /** For drawing only. What is shown is `amount`. */
  y: number;
  at: string;
  amount: string;
}

function pointsOf({ now, available, days, steps }: ForecastView): Point[] {
  const pointAt = (at: string, amount: string): Point => {
    const day = days.findIndex(({ date }) => date === beijingDate(new Date(at)));
    return { x: day + minuteOfDay(beijingTime(new Date(at))) / 1440, y: Number(amount), at, amount };
  };
  const end = days.slice(-1).map(({ date, closing }) => pointAt(`${date}T23:59:00+08:00`, closing));
  return [pointAt(now, available), ...steps.map(({ at, after }) => pointAt(at, after)), ...end];
}

export default function Chart({ forecast }: { forecast: ForecastView }): ReactNode {
  const t = useTranslations("forecast");
  const compact = new Intl.NumberFormat(useLocale(), { notation: "compact", maximumSignificantDigits: 3 });
  const points = pointsOf(forecast);
  const short = points.find(({ y }) => y < 0);
  const { days } = forecast;
  return (
    <AreaChart responsive className="size-full" data={points} title={t("chart")} margin={{ top: 8, right: 8 }}>
      <CartesianGrid stroke="var(--color-line)" verticalValues={days.map((_, index) => index)} />
      <XAxis
        dataKey="x"
        type="number"
        domain={[0, days.length]}
        ticks={days.map((_, index) => index + 0.5)}
        tickFormatter={(x: number) => days[Math.floor(x)]?.date ?? ""}
        tick={TICK}
        tickLine={false}
        axisLine={false}
      />
      <YAxis tickFormatter={(y: number) => compact.format(y)} tick={TICK} tickLine={false} axisLine={false} />
      <Tooltip
        isAnimationActive={false}
        labelFormatter={(_, [first]) => first && formatMoment((first.payload as Point).at)}
        formatter={(_, __, { payload }) => [groupDigits((payload as Point).amount), t("availableThen")]}
      />
      <ReferenceLine y={0} stroke="var(--color-danger)" />
      <Area
        dataKey="y"
        type="stepAfter"
        stroke="var(--color-primary)"
        strokeWidth={2}
        fill="var(--color-primary)"
        fillOpacity={0.08}
        isAnimationActive={false}
      />
      {short && <ReferenceDot x={short.x} y={short.y} r={5} fill="var(--color-danger)" stroke="var(--color-surface)" />}
    </AreaChart>
  );
}
