import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FieldMessage, WarningMessage } from "@/components/kit/api/client";
import { Alert, Amount, StatusBadge, Sub, Table } from "@/components/kit/ui";
import type { BatchRow } from "@/lib/domain/instructions/batch";
import type { Status } from "@/lib/domain/platform/instruction-statuses";

export type ItemResult =
  | { ok: true; instruction: { status: Status } }
  | { ok: false; detail: string; fields?: FieldMessage[]; warnings?: WarningMessage[] };

function Outcome({ result }: { result: ItemResult }): ReactNode {
  if (result.ok) return <StatusBadge status={result.instruction.status} />;
  const causes = (result.warnings ?? result.fields ?? []).map(({ message }) => message);
  return [...new Set([result.detail, ...causes])].map((line) => (
    <p key={line} className="text-xs text-danger">
      {line}
    </p>
  ));
}

/** A result for each row, the refused first. `results` are in the order of `rows`. */
export function BatchResults({ rows, results }: { rows: BatchRow[]; results: ItemResult[] }): ReactNode {
  const t = useTranslations();
  const paired = rows.flatMap(({ content }, index) => (results[index] ? [{ content, result: results[index] }] : []));
  const refused = results.filter(({ ok }) => !ok).length;
  return (
    <>
      <Alert tone={refused > 0 ? "danger" : "success"}>
        {t("desk.batch.outcome", { done: results.length - refused, refused })}
      </Alert>
      <Table
        label={t("desk.batch.result")}
        rows={paired.sort((a, b) => Number(a.result.ok) - Number(b.result.ok))}
        columns={[
          {
            header: t("instructionLists.columns.number"),
            cell: ({ content }) => (
              <>
                {content.number}
                <Sub>{content.payee.name}</Sub>
              </>
            ),
          },
          {
            header: t("common.amount"),
            numeric: true,
            cell: ({ content }) => <Amount value={content.amount} currency={content.currency} />,
          },
          { header: t("desk.batch.result"), className: "w-2/5", cell: ({ result }) => <Outcome result={result} /> },
        ]}
      />
    </>
  );
}
