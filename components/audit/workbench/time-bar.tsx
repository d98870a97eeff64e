import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, formatMoment } from "@/components/kit/ui";
import { type Holder, HOLDERS, type Stretch } from "@/lib/domain/audit/time-split";
import { useDuration } from "./use-duration";

const COLOURS: Record<Holder, string> = {
  manager: "bg-primary",
  custodian: "bg-bronze",
  money: "bg-danger",
  date: "bg-line-strong",
};

/** The stretches in the order that they happened, and each holder's total in words. */
export function TimeBar({ stretches }: { stretches: Stretch[] }): ReactNode {
  const t = useTranslations("audit.time");
  const duration = useDuration();
  const sum = (chosen: Stretch[]): number => chosen.reduce((total, { minutes }) => total + minutes, 0);
  const minutesOf = (holder: Holder): number => sum(stretches.filter((stretch) => stretch.holder === holder));
  const heading = { title: t("title"), description: t("total", { duration: duration(sum(stretches)) }) };
  if (sum(stretches) === 0) return <Card flush {...heading} />;
  return (
    <Card {...heading}>
      <div aria-hidden className="flex h-3 gap-px overflow-hidden rounded-sm bg-line">
        {stretches
          .filter(({ minutes }) => minutes > 0)
          .map(({ holder, from, to, minutes }) => (
            <div
              key={from.getTime()}
              className={clsx("min-w-1", COLOURS[holder])}
              style={{ flexGrow: minutes }}
              title={`${t(`holders.${holder}`)} ${formatMoment(from, "short")} – ${formatMoment(to, "short")}`}
            />
          ))}
      </div>
      <ul className="flex flex-wrap items-center gap-x-5 gap-y-1">
        {HOLDERS.filter((holder) => holder !== "date" || minutesOf(holder) > 0).map((holder) => (
          <li key={holder} className="flex items-center gap-1.5">
            <span className={clsx("size-2.5 rounded-sm", COLOURS[holder])} />
            {t(`holders.${holder}`)} <b className="font-semibold tabular-nums">{duration(minutesOf(holder))}</b>
          </li>
        ))}
        <li className="ml-auto text-xs text-muted">{t("hint")}</li>
      </ul>
    </Card>
  );
}
