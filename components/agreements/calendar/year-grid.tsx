import clsx from "clsx";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TONES } from "@/components/kit/ui/badge";
import type { CalendarYear } from "@/lib/domain/agreements/calendar/calendar";
import { DAY_LISTS, type DayList, isWeekend } from "@/lib/domain/agreements/calendar/change-year";
import { addDays, momentAt, weekdayOf } from "@/lib/domain/platform/time";

const LOOKS: Record<DayList, string> = {
  holidays: TONES.danger,
  makeupWorkdays: TONES.info,
  exchangeOnlyClosures: TONES.warning,
};

const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** From the Monday on or before the first. */
function weeksOf(month: string): string[][] {
  const monday = addDays(`${month}-01`, -((weekdayOf(`${month}-01`) + 6) % 7));
  return count(6)
    .map((week) => count(7).map((day) => addDays(monday, week * 7 + day)))
    .filter((week) => week.some((date) => date.startsWith(month)));
}

function Day({ date, days, today }: { date: string; days: CalendarYear; today: string }): ReactNode {
  const t = useTranslations("calendar");
  const list = DAY_LISTS.find((name) => days[name].includes(date));
  return (
    <td
      aria-current={date === today ? "date" : undefined}
      title={list && t(`lists.${list}`)}
      className={clsx(
        "h-6 rounded whitespace-nowrap -outline-offset-1 outline-primary aria-[current]:font-semibold aria-[current]:outline",
        list ? LOOKS[list] : isWeekend(date) && "bg-canvas text-muted",
      )}
    >
      {Number(date.slice(8))}
      {list && <sup className="text-[0.625rem]">{t(`marks.${list}`)}</sup>}
    </td>
  );
}

function Month({ month, ...marks }: { month: string; days: CalendarYear; today: string }): ReactNode {
  const format = useFormatter();
  const weeks = weeksOf(month);
  return (
    <table className="w-full table-fixed border-separate border-spacing-px self-start text-center text-xs tabular-nums">
      <caption className="pl-1 text-left text-sm font-semibold">
        {format.dateTime(momentAt(`${month}-01`, "12:00"), { month: "long" })}
      </caption>
      <thead>
        <tr>
          {weeks[0]?.map((date) => (
            <th key={date} scope="col" className="font-normal text-muted">
              {format.dateTime(momentAt(date, "12:00"), { weekday: "narrow" })}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeks.map((week) => (
          <tr key={week[0]}>
            {week.map((date) =>
              date.startsWith(month) ? <Day key={date} date={date} {...marks} /> : <td key={date} />,
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function YearGrid({ year, days, today }: { year: string; days: CalendarYear; today: string }): ReactNode {
  const t = useTranslations("calendar");
  return (
    <>
      <ul className="flex flex-wrap gap-x-5 text-xs text-muted">
        {DAY_LISTS.map((list) => (
          <li key={list}>
            <span className={clsx("mr-1 rounded px-1", LOOKS[list])}>{t(`marks.${list}`)}</span>
            {t(`legend.${list}`, { count: days[list].length })}
          </li>
        ))}
      </ul>
      <div className="grid grid-cols-1 gap-x-5 gap-y-2 sm:grid-cols-2 md:grid-cols-3 lg:grid-cols-4">
        {count(12).map((index) => (
          <Month key={index} month={`${year}-${String(index + 1).padStart(2, "0")}`} days={days} today={today} />
        ))}
      </div>
    </>
  );
}
