import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui";
import { type Calendar, isWorkingDay } from "@/lib/domain/agreements/calendar/calendar";
import { addDays, weekdayOf } from "@/lib/domain/platform/time";
import type { DutyKind } from "@/lib/server/work/duties/duty";
import type { DutyCalendar } from "@/lib/server/work/duties/list-duties";

interface MonthGridProps {
  duties: DutyCalendar;
  calendar: Calendar;
  chosen?: string;
  hrefOf: (date: string) => string;
}

function weeksOf(month: string): (string | null)[][] {
  const first = `${month}-01`;
  const monday = addDays(first, -((weekdayOf(first) + 6) % 7));
  const week = (index: number): (string | null)[] =>
    Array.from({ length: 7 }, (_, day) => addDays(monday, index * 7 + day)).map((date) =>
      date.startsWith(month) ? date : null,
    );
  return Array.from({ length: 6 }, (_, index) => week(index)).filter((days) => days.some(Boolean));
}

export function MonthGrid({ duties: { month, today, days }, calendar, chosen, hrefOf }: MonthGridProps): ReactNode {
  const t = useTranslations("duties");
  const isShut = (date: string): boolean => date.slice(0, 4) in calendar && !isWorkingDay(calendar, "exchange", date);

  function cell(date: string): ReactNode {
    const day = days.find((one) => one.date === date);
    const counts = Object.entries(day?.counts ?? {}) as [DutyKind, number][];
    const number = (
      <span className="flex items-center justify-between text-xs text-muted tabular-nums">
        <span className={clsx(date === today && "rounded-full bg-primary px-1.5 font-semibold text-white")}>
          {Number(date.slice(8))}
        </span>
        {isShut(date) && t("closed")}
      </span>
    );
    if (!day) return <div className="min-h-16 p-1">{number}</div>;
    return (
      <Link
        href={hrefOf(date)}
        aria-current={date === chosen ? "date" : undefined}
        className={clsx(
          "block h-full min-h-16 p-1 -outline-offset-2 hover:bg-primary-soft",
          date === chosen && "bg-primary-soft",
        )}
      >
        {number}
        {counts.map(([kind, count]) => (
          <span
            key={kind}
            className={clsx(
              "flex justify-between gap-1 text-xs font-medium",
              day.overdue ? "text-danger" : "text-info",
            )}
          >
            <span className="truncate">{t(`kinds.${kind}`)}</span> <span className="tabular-nums">{count}</span>
          </span>
        ))}
      </Link>
    );
  }

  return (
    <table aria-label={month} className="h-px w-full table-fixed">
      <thead>
        <tr>
          {t("weekdays")
            .split(" ")
            .map((name) => (
              <th key={name} scope="col" className="py-1 text-xs font-normal text-muted">
                {name}
              </th>
            ))}
        </tr>
      </thead>
      <tbody>
        {weeksOf(month).map((week, index) => (
          <tr key={index} className="divide-x border-t">
            {week.map((date, weekday) => (
              <td key={weekday} className={clsx("h-full p-0 align-top", (!date || isShut(date)) && "bg-sunken")}>
                {date && cell(date)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
