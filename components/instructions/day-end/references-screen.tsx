"use client";

import { CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { ItemResult } from "@/components/instructions/batch/batch-results";
import { ProblemAlert, useSubmit } from "@/components/kit/api";
import { FileReading } from "@/components/kit/files/file-reading";
import { TableSource } from "@/components/kit/files/table-source";
import { usePreview, type Worded } from "@/components/kit/files/use-preview";
import { Alert, Amount, Button, EmptyState, FootBar, TableCard } from "@/components/kit/ui";
import { groupBy } from "@/lib/domain/platform/group-by";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import { REFERENCE_COLUMNS } from "@/lib/formats/statements/reference-table";
import type { ReferencePreview } from "@/lib/server/instructions/day-end/reference-import";
import type { Payment } from "@/lib/server/instructions/day-end/released-payments";
import { ReferenceMatches } from "./reference-matches";

function Paying({ title, rows }: { title: string; rows: Payment[] }): ReactNode {
  const t = useTranslations();
  return (
    <TableCard
      title={title}
      rows={rows}
      rowHref={({ id }) => `/instructions/${id}`}
      empty={<EmptyState icon={<CircleCheck />} title={t("references.nonePaying")} />}
      columns={[
        { header: t("common.instructionNumber"), nowrap: true, cell: ({ number }) => number },
        {
          header: t("common.fund"),
          cell: ({ fundCode, fundName }) => `${fundCode} ${shortNameOf({ name: fundName })}`,
        },
        { header: t("common.payee"), cell: ({ payeeName }) => payeeName, sub: ({ payeeAccount }) => payeeAccount },
        { header: t("common.amount"), amount: ({ amount, currency }) => ({ value: amount, currency }) },
        { header: t("references.releasedOn"), nowrap: true, cell: ({ releasedOn }) => releasedOn },
      ]}
    />
  );
}

/** The bank's table, what it was matched to, and one confirmation for all that agrees. */
export function ReferencesScreen({ paying }: { paying: Payment[] }): ReactNode {
  const t = useTranslations();
  const reading = usePreview<Worded<ReferencePreview>>("bank-references");
  const { submit, pending, problem, reset } = useSubmit();
  const [outcome, setOutcome] = useState<{ done: number; refusals: string[] } | null>(null);
  const { preview, busy } = reading;
  const rows = preview?.rows ?? [];
  const ready = rows.flatMap(({ outcome: state, payment, ...row }) =>
    state === "ready" && payment ? { ...row, ...payment } : [],
  );
  const batch = ready.slice(0, MAX_BATCH_ITEMS);
  const named = new Set(rows.map(({ payment }) => payment?.id));
  const others = paying.filter(({ id }) => !named.has(id));

  function onDone({ results }: { results: ItemResult[] }): void {
    const refusals = results.flatMap((result, at) => (result.ok ? [] : `${batch[at]?.number}: ${result.detail}`));
    setOutcome({ done: results.length - refusals.length, refusals });
    reading.answer({});
    window.scrollTo(0, 0);
  }

  function confirm(): void {
    const items = batch.map(({ id, version, bankReference, valueDate }) => ({
      ...{ id, action: "confirm", version },
      ...{ bankReference, valueDate },
    }));
    void submit((api) => api.post<{ results: ItemResult[] }>("/instructions/batch", { items }), { onDone });
  }

  function takeAnother(): void {
    reset();
    setOutcome(null);
    reading.clear();
  }

  if (!preview) {
    return (
      <>
        <TableSource onFile={reading.read} busy={busy} />
        <ProblemAlert problem={reading.problem} />
        <Paying title={t("references.paying", { count: paying.length })} rows={paying} />
      </>
    );
  }
  const done = rows.filter((row) => row.outcome === "done").length;
  const faulty = new Set(
    [...preview.errors, ...rows.filter((row) => row.outcome === "refused")].map(({ line }) => line),
  );
  return (
    <>
      {outcome && (
        <Alert
          tone={outcome.refusals.length > 0 ? "danger" : "success"}
          title={t("batch.outcome", { done: outcome.done, refused: outcome.refusals.length })}
        >
          {outcome.refusals.map((refusal, at) => (
            <p key={at}>{refusal}</p>
          ))}
        </Alert>
      )}
      <FileReading
        reading={reading}
        fields={REFERENCE_COLUMNS.map(({ key }) => [key, t(`references.columns.${key}`)])}
      />
      {rows.length > 0 && <ReferenceMatches rows={rows} />}
      {others.length > 0 && <Paying title={t("references.notInTable", { count: others.length })} rows={others} />}
      <FootBar problem={problem}>
        <span role="status" className="max-sm:hidden">
          {t("references.summary", { ready: ready.length, done, refused: faulty.size })}
        </span>
        {[...groupBy(batch, ({ currency }) => currency)].map(([currency, own]) => {
          const total = own.reduce((sum, { amount }) => sum + fromDecimal(amount, currency), 0n);
          return (
            <Amount
              key={currency}
              value={total}
              currency={currency}
              showCurrency
              className="font-semibold max-sm:hidden"
            />
          );
        })}
        <Button className="ml-auto" disabled={pending} onClick={takeAnother}>
          {t("statements.otherFile")}
        </Button>
        <Button variant="primary" pending={pending} disabled={busy || batch.length === 0} onClick={confirm}>
          {t("references.confirm", { count: batch.length })}
        </Button>
      </FootBar>
    </>
  );
}
