import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LogTable } from "@/components/identity/account/log-table";
import type { RouteProps } from "@/components/kit/shell/pages";
import { BadFilter, FilterBar, namedOptions, optionsOf, Pager, periodFilters } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import {
  listLoggedPeople,
  listOrganisationLog,
  LOG_TOPICS,
  logFilterSchema,
} from "@/lib/server/identity/sign-in/list-organisation-log";
import { KEEPERS } from "@/lib/server/identity/sign-in/second-factor-rule";

export default async function OrganisationLogPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...KEEPERS);
  const t = await getTranslations();
  const { data: filter } = logFilterSchema.safeParse(await searchParams);
  const [log, people] = await Promise.all([filter && listOrganisationLog(actor, filter), listLoggedPeople(actor)]);
  const topics = optionsOf(LOG_TOPICS, (value) => t(`security.topics.${value}`));
  return (
    <>
      <FilterBar
        filters={[
          { name: "topic", label: t("common.type"), options: topics },
          { name: "person", label: t("common.person"), options: namedOptions(people) },
          ...periodFilters(t),
        ]}
      />
      {log ? (
        <>
          <LogTable entries={log.items} />
          <Pager next={log.nextCursor} />
        </>
      ) : (
        <BadFilter />
      )}
    </>
  );
}
