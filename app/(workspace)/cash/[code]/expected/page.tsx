import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { CashTabProps } from "@/components/cash/tab-props";
import { ExpectDialog } from "@/components/forecast/expect-dialog";
import { ExpectedTable } from "@/components/forecast/expected-table";
import { Alert, FilterBar, Pager } from "@/components/ui";
import { beijingDate } from "@/lib/domain/calendar/time";
import { EXPECTED_STATUSES, PLANNERS } from "@/lib/domain/cash/expected";
import { FUND_READERS, hasDuty } from "@/lib/domain/people/actor";
import { orNotFound } from "@/lib/server/access/or-not-found";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listAccounts } from "@/lib/server/cash/list-accounts";
import { expectedFilterSchema, listExpected } from "@/lib/server/expected/list-expected";
import { now } from "@/lib/server/platform/runtime";

export default async function ExpectedPage({ params, searchParams }: CashTabProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, { code }, query] = await Promise.all([getTranslations(), params, searchParams]);
  const currencies = (await orNotFound(listAccounts(actor, code))).items.map(({ currency }) => currency);
  const { data: filter } = expectedFilterSchema.safeParse(query);
  const list = filter && (await listExpected(actor, code, filter));
  const plans = hasDuty(actor, ...PLANNERS);
  const options = EXPECTED_STATUSES.map((value) => ({ value, label: t(`expected.statuses.${value}`) }));
  return (
    <>
      <div className="flex items-end justify-between gap-3">
        <FilterBar filters={[{ name: "status", label: t("common.status"), defaultValue: "open", options }]} />
        {plans && <ExpectDialog fundCode={code} currencies={currencies} today={beijingDate(await now())} />}
      </div>
      {list && <ExpectedTable items={list.items} mayAct={plans && (filter.status ?? "open") === "open"} />}
      {list ? <Pager next={list.nextCursor} /> : <Alert tone="warning">{t("cash.badFilter")}</Alert>}
    </>
  );
}
