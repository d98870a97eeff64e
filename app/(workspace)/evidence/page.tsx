import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { KeyCard } from "@/components/audit/evidence/checkpoint-card";
import { EvidencePage } from "@/components/audit/evidence/evidence-page.server";
import { CheckResult } from "@/components/audit/evidence/integrity-card";
import type { RouteProps } from "@/components/kit/shell/pages";
import { FilterBar, Moment, Pager, Split, Sub, Table } from "@/components/kit/ui";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listLogs, logFilterSchema } from "@/lib/server/audit/evidence/list-logs";
import { getVerifierKeys } from "@/lib/server/audit/evidence/verifier-keys";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function LogsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const { data: filter } = logFilterSchema.safeParse(await searchParams);
  const [t, logs, keys] = await Promise.all([getTranslations(), filter && listLogs(actor, filter), getVerifierKeys()]);
  return (
    <EvidencePage actor={actor}>
      <Split aside={<KeyCard keys={keys} />}>
        <FilterBar
          filters={[{ name: "q", type: "search", label: t("common.fund"), placeholder: t("evidence.searchHint") }]}
        />
        <Table
          label={t("evidence.logs")}
          rows={logs?.items ?? []}
          rowKey={({ code }) => code}
          rowHref={({ code }) => `/evidence/${code}`}
          empty={t(filter ? "evidence.noFunds" : "ui.badFilter")}
          columns={[
            { header: t("common.fund"), cell: ({ code }) => code, sub: ({ name }) => name },
            { header: t("evidence.entries"), numeric: true, cell: ({ size }) => size },
            {
              header: t("evidence.lastCheckpoint"),
              cell: ({ checkpoint }) => <Moment value={checkpoint?.signedAt} />,
              sub: ({ checkpoint }) =>
                checkpoint ? t("evidence.covers", { size: checkpoint.size }) : t("evidence.notYet"),
            },
            {
              header: t("evidence.integrity"),
              cell: ({ check }) =>
                check ? (
                  <>
                    <CheckResult {...check} />
                    <Sub>
                      <Moment value={check.finishedAt} />
                    </Sub>
                  </>
                ) : (
                  t("evidence.noChecks")
                ),
            },
          ]}
        />
        <Pager next={logs?.nextCursor ?? null} />
      </Split>
    </EvidencePage>
  );
}
