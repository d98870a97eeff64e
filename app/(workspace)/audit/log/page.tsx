import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import type { RouteProps } from "@/components/kit/shell/pages";
import {
  Badge,
  Code,
  type Filter,
  Moment,
  namedOptions,
  optionsOf,
  Pager,
  periodFilters,
  Table,
} from "@/components/kit/ui";
import {
  ACCESS_ACTIONS,
  accessFilterSchema,
  listAccesses,
  listColleagues,
} from "@/lib/server/audit/workbench/list-accesses";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";

const KINDS = ["page", "api", "list"] as const;

export default async function AccessLogPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("auditor");
  const [t, query, people] = await Promise.all([getTranslations(), searchParams, listColleagues(actor)]);
  const { answer, problems } = await answerAddress(accessFilterSchema, query, (filter) => listAccesses(actor, filter));
  const actions = optionsOf(ACCESS_ACTIONS, (value) => t(`events.audit_${value}`));
  const filters: Filter[] = [
    { name: "person", label: t("common.person"), type: "picker", options: namedOptions(people) },
    { name: "action", label: t("audit.log.action"), options: actions },
    ...periodFilters(t),
  ];
  return (
    <>
      <CheckedFilters filters={filters} problems={problems}>
        {answer && <ExportButton path="/exports/audit/log" />}
      </CheckedFilters>
      <Table
        label={t("audit.tabs.log")}
        rows={answer?.items ?? []}
        rowKey={({ seq }) => seq}
        empty={t("audit.nothingFound")}
        columns={[
          { header: t("security.seq"), numeric: true, className: "w-12 text-muted", cell: ({ seq }) => seq },
          { header: t("common.time"), cell: ({ at }) => <Moment value={at} format="seconds" /> },
          { header: t("common.person"), nowrap: true, cell: ({ person }) => person },
          {
            header: t("audit.log.action"),
            cell: ({ action }) => (
              <Badge tone={action === "export" ? "warning" : "neutral"}>{t(`events.audit_${action}`)}</Badge>
            ),
          },
          {
            header: t("common.type"),
            nowrap: true,
            cell: ({ what }) => t(`audit.log.kinds.${KINDS.find((kind) => kind === what) ?? "file"}`),
          },
          { header: t("audit.log.what"), className: "w-2/5", cell: ({ path, what }) => <Code>{path ?? what}</Code> },
          { header: t("common.details"), cell: ({ about }) => about },
        ]}
      />
      <Pager next={answer?.nextCursor}>{t("audit.log.about")}</Pager>
    </>
  );
}
