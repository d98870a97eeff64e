import { CalendarOff } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ConfirmYearDialog, YearDialog } from "@/components/agreements/calendar/calendar-dialogs";
import { ChangeTable } from "@/components/agreements/calendar/change-table";
import { YearGrid } from "@/components/agreements/calendar/year-grid";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Alert, Badge, Card, EmptyState, LinkButton } from "@/components/kit/ui";
import { hasRole } from "@/lib/domain/platform/actor";
import { calendarHistory } from "@/lib/server/agreements/calendar/calendar-history";
import { yearText } from "@/lib/server/agreements/calendar/change-calendar";
import { getCalendar } from "@/lib/server/agreements/calendar/get-calendar";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function CalendarPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const keeps = hasRole(await requireActor(), "operator");
  const [t, { version, today, years }] = await Promise.all([getTranslations("calendar"), getCalendar()]);
  const year = yearText.safeParse((await searchParams).year).data ?? today.slice(0, 4);
  const days = years[year];
  const neighbours = [Number(year) - 1, Number(year) + 1].map(String);
  return (
    <>
      {days?.confirmed === false && (
        <Alert tone="warning" action={keeps && <ConfirmYearDialog year={year} version={version} />}>
          {t("unconfirmedWhy", { year })}
        </Alert>
      )}
      <Card
        title={t("year", { year })}
        description={
          days && (
            <Badge tone={days.confirmed ? "success" : "warning"}>
              {t(days.confirmed ? "confirmed" : "unconfirmed")}
            </Badge>
          )
        }
        actions={
          <>
            {neighbours.map((other, index) => (
              <LinkButton key={index} variant="ghost" href={`/calendar?year=${other}`}>
                {t(index === 0 ? "earlier" : "later", { year: other })}
              </LinkButton>
            ))}
            {keeps && days && <YearDialog year={year} version={version} days={days} />}
          </>
        }
      >
        {days ? (
          <YearGrid year={year} days={days} today={today} />
        ) : (
          <EmptyState
            icon={<CalendarOff />}
            title={t("missing", { year })}
            description={t("missingWhy")}
            action={keeps && <YearDialog year={year} version={version} />}
          />
        )}
      </Card>
      {days && <ChangeTable changes={await calendarHistory(year)} />}
    </>
  );
}
