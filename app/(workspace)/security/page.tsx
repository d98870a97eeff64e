import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LogTable } from "@/components/identity/account/log-table";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import type { RouteProps } from "@/components/kit/shell/pages";
import { namedOptions, optionsOf, Pager, periodFilters } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import {
  listLoggedPeople,
  listOrganisationLog,
  LOG_TOPICS,
  logFilterSchema,
} from "@/lib/server/identity/sign-in/list-organisation-log";
import { KEEPERS } from "@/lib/server/identity/sign-in/second-factor-rule";
import { answerAddress } from "@/lib/server/platform/access/answer-address";

export default async function OrganisationLogPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...KEEPERS);
  const t = await getTranslations();
  const [{ answer: log, problems }, people] = await Promise.all([
    answerAddress(logFilterSchema, await searchParams, (filter) => listOrganisationLog(actor, filter)),
    listLoggedPeople(actor),
  ]);
  const topics = optionsOf(LOG_TOPICS, (value) => t(`security.topics.${value}`));
  return (
    <>
      <CheckedFilters
        problems={problems}
        filters={[
          { name: "topic", label: t("common.type"), options: topics },
          { name: "person", label: t("common.person"), type: "picker", options: namedOptions(people) },
          ...periodFilters(t),
        ]}
      />
      {log && (
        <>
          <LogTable entries={log.items} />
          <Pager next={log.nextCursor} />
        </>
      )}
    </>
  );
}
