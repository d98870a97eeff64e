import { randomInt } from "node:crypto";
import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PackageButton } from "@/components/audit/package-button";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import {
  Alert,
  Code,
  type Filter,
  fundFilter,
  LinkButton,
  optionsOf,
  periodFilters,
  StatusBadge,
  Table,
} from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { otherPartyOf } from "@/lib/domain/instructions/parties";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { drawSample, sampleQuerySchema, USUAL_SAMPLE_SIZE } from "@/lib/server/audit/workbench/draw-sample";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export default async function SamplePage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("auditor");
  const [t, query, funds] = await Promise.all([getTranslations(), searchParams, listOpenFunds(actor)]);
  // The seed goes in the address, so that reloading or sharing the page gives the same sample.
  if (!query.seed) redirect(listHref("/audit/sample", { ...(query as object), seed: randomInt(10 ** 7, 10 ** 8) }));
  const { answer, problems } = await answerAddress(sampleQuerySchema, query, async (asked) => {
    const { seed: _seed, size: _size, ...filter } = asked;
    return { ...(await drawSample(actor, asked)), href: listHref("/instructions", { ...filter, finding: "sent" }) };
  });
  const types = optionsOf(INSTRUCTION_TYPES, (value) => t(`types.${value}`));
  const filters: Filter[] = [
    fundFilter(t, funds, { type: "multi-picker", className: "w-40" }),
    { name: "type", label: t("common.instructionType"), className: "w-28", options: types },
    ...periodFilters(t),
    { name: "size", label: t("audit.sample.size"), className: "w-20", defaultValue: String(USUAL_SAMPLE_SIZE) },
    { name: "seed", label: t("audit.sample.seed"), className: "w-28" },
  ];
  return (
    <>
      <CheckedFilters filters={filters} problems={problems}>
        {answer && <ExportButton path="/exports/audit/sample" />}
        {answer && <PackageButton path="/exports/audit/sample/package" />}
      </CheckedFilters>
      {answer && (
        <>
          <LeftOutNotice actor={actor} asked={query} />
          <Alert
            title={t("audit.sample.drawn", {
              seed: answer.seed,
              population: answer.population,
              count: answer.items.length,
            })}
            action={<LinkButton href={answer.href}>{t("audit.sample.seePopulation")}</LinkButton>}
          >
            {t("audit.sample.method")}
          </Alert>
          <Table
            label={t("audit.tabs.sample")}
            rows={answer.items}
            rowHref={({ id }) => `/instructions/${id}`}
            empty={t("audit.noneGranted")}
            columns={[
              { header: t("cash.seq"), numeric: true, className: "w-12 text-muted", cell: (_, index) => index + 1 },
              { header: t("instructionFields.number"), link: true, nowrap: true, cell: (row) => row.number },
              { header: t("common.fund"), cell: (row) => row.fundCode },
              { header: t("common.instructionType"), nowrap: true, cell: (row) => t(`types.${row.type}`) },
              {
                header: t("findings.payee"),
                className: "wrap-anywhere",
                cell: (row) => otherPartyOf(row.content).name,
              },
              {
                header: t("common.amount"),
                amount: (row) => ({ value: row.amount, currency: row.currency, className: "font-semibold" }),
              },
              { header: t("instructionFields.payDate"), nowrap: true, cell: (row) => row.payDate },
              { header: t("common.status"), cell: (row) => <StatusBadge status={row.status} /> },
              { header: t("audit.sample.ticket"), nowrap: true, cell: (row) => <Code>{row.ticket.slice(0, 10)}</Code> },
            ]}
          />
        </>
      )}
    </>
  );
}
