import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { LogTable } from "@/components/identity/account/log-table";
import { Alert, FilterBar, Pager } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import {
  listLoggedPeople,
  listOrganisationLog,
  LOG_TOPICS,
  logFilterSchema,
} from "@/lib/server/identity/sign-in/list-organisation-log";
import { KEEPERS } from "@/lib/server/identity/sign-in/second-factor-rule";

interface Props {
  searchParams: Promise<Record<string, string | undefined>>;
}

export default async function OrganisationLogPage({ searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor(...KEEPERS);
  const t = await getTranslations();
  const { data: filter } = logFilterSchema.safeParse(await searchParams);
  const [log, people] = await Promise.all([filter && listOrganisationLog(actor, filter), listLoggedPeople(actor)]);
  const topics = LOG_TOPICS.map((value) => ({ value, label: t(`security.topics.${value}`) }));
  return (
    <>
      <FilterBar
        filters={[
          { name: "topic", label: t("common.type"), options: topics },
          {
            name: "person",
            label: t("common.person"),
            options: people.map(({ id, name }) => ({ value: id, label: name })),
          },
          { name: "from", label: t("common.from"), type: "date" },
          { name: "to", label: t("common.to"), type: "date" },
        ]}
      />
      {log ? (
        <>
          <LogTable entries={log.items} />
          <Pager next={log.nextCursor} />
        </>
      ) : (
        <Alert tone="warning">{t("security.badFilter")}</Alert>
      )}
    </>
  );
}
