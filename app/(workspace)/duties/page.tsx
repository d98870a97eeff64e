import { ChevronLeft, ChevronRight } from "lucide-react";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { BadFilter, Card, FilterBar, fundOptions, LinkButton, optionsOf, Page, Pager } from "@/components/kit/ui";
import { DutyTable } from "@/components/work/duty-table";
import { MonthGrid } from "@/components/work/month-grid";
import { monthAfter, monthBefore } from "@/lib/domain/instructions/debts/fee-months";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { DUTY_KINDS } from "@/lib/server/work/duties/duty";
import { type DutyFilter, dutyFilterSchema, listDuties } from "@/lib/server/work/duties/list-duties";

export const generateMetadata = titled("nav.duties");

export default async function DutiesPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("manager", "custodian");
  const { data: filter = {}, success } = dutyFilterSchema.safeParse(await searchParams);
  const [t, locale, calendar, funds] = await Promise.all([
    getTranslations(),
    getLocale(),
    loadCalendar(),
    listOpenFunds(actor).then(fundOptions),
  ]);
  const duties = await listDuties(actor, filter, locale);
  const { month } = duties;

  function hrefOf(when: Pick<DutyFilter, "month" | "date">): string {
    const given = Object.entries({ kind: filter.kind, fund: filter.fund, ...when });
    return `/duties?${new URLSearchParams(given.flatMap(([name, value]) => (value ? [[name, value]] : [])))}`;
  }
  const look = { size: "sm", variant: "ghost" } as const;

  return (
    <Page title={t("nav.duties")} description={t("duties.description")}>
      <FilterBar
        filters={[
          {
            name: "kind",
            label: t("common.type"),
            options: optionsOf(DUTY_KINDS, (value) => t(`duties.kinds.${value}`)),
          },
          { name: "fund", label: t("common.fund"), type: "picker", options: funds },
        ]}
      />
      {!success && <BadFilter />}
      <div className="grid items-start gap-3 lg:grid-cols-[30rem_minmax(0,1fr)]">
        <Card
          flush
          title={month}
          actions={
            <>
              <LinkButton
                {...look}
                href={hrefOf({ month: monthBefore(month) })}
                icon={<ChevronLeft />}
                aria-label={t("duties.previous")}
              />
              <LinkButton {...look} href={hrefOf({})}>
                {t("duties.thisMonth")}
              </LinkButton>
              <LinkButton
                {...look}
                href={hrefOf({ month: monthAfter(month) })}
                icon={<ChevronRight />}
                aria-label={t("duties.next")}
              />
            </>
          }
        >
          <MonthGrid duties={duties} calendar={calendar} chosen={filter.date} hrefOf={(date) => hrefOf({ date })} />
        </Card>
        <div className="space-y-3">
          <Card
            flush
            title={t("duties.list")}
            description={filter.date}
            actions={
              filter.date && (
                <LinkButton {...look} href={hrefOf({ month })}>
                  {t("duties.wholeMonth")}
                </LinkButton>
              )
            }
          >
            <DutyTable duties={duties.items} />
          </Card>
          <Pager next={duties.nextCursor} />
        </div>
      </div>
    </Page>
  );
}
