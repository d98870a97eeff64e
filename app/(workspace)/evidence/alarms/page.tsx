import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { AlarmTable } from "@/components/audit/evidence/alarm-table";
import { EvidencePage } from "@/components/audit/evidence/evidence-page.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import { FilterBar, optionsOf, PagedList } from "@/components/kit/ui";
import { hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";
import { ALARM_OWNERS, ALARM_READERS, alarmFilterSchema, listAlarms } from "@/lib/server/platform/alarms/list-alarms";

export default async function AlarmsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...ALARM_READERS);
  const t = await getTranslations();
  const { data: filter } = alarmFilterSchema.safeParse(await searchParams);
  const alarms = filter && (await orNotFound(listAlarms(actor, filter)));
  const options = optionsOf(["open", "acknowledged"], (value) => t(`alarmList.${value}`));
  return (
    <EvidencePage actor={actor}>
      <FilterBar filters={[{ name: "status", label: t("common.status"), options }]} />
      <PagedList page={alarms}>
        {(items) => <AlarmTable alarms={items} own={hasRole(actor, ...ALARM_OWNERS)} />}
      </PagedList>
    </EvidencePage>
  );
}
