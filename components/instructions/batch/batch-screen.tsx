"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { MAIN_KEY } from "@/components/kit/keyboard/keys";
import { Amount, Button } from "@/components/kit/ui";
import type { Way } from "@/lib/domain/instructions/bank/way";
import {
  type BatchAction,
  type BatchRow,
  type Confirmation,
  isPlain,
  sightOf,
  totalsOf,
} from "@/lib/domain/instructions/batch";
import { BatchDialog } from "./batch-dialog";
import { BatchTable } from "./batch-table";

interface BatchScreenProps {
  action: BatchAction;
  rows: BatchRow[];
  /** The custodian's, for a batch to release. */
  usualWay?: Way;
}

/** Choosing the rows of a batch. */
export function BatchScreen({ action, rows, usualWay }: BatchScreenProps): ReactNode {
  const t = useTranslations();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [confirmations, setConfirmations] = useState<Record<string, Confirmation>>({});
  // Held as they were when the summary opened: what is signed must be what was read.
  const [summarised, setSummarised] = useState<BatchRow[] | null>(null);

  const canTick = (row: BatchRow): boolean =>
    row.obstacles.length === 0 && (action !== "confirm" || Boolean(confirmations[row.id]?.bankReference?.trim()));
  const isChosen = (row: BatchRow): boolean => canTick(row) && ticked.has(sightOf(row));
  const chosen = rows.filter(isChosen);
  const plain = rows.filter((row) => isPlain(row) && canTick(row));
  const allPlainChosen = plain.length > 0 && plain.every(isChosen);
  const leftOut = rows.filter((row) => !isPlain(row) && canTick(row) && !isChosen(row)).length;

  function tick(some: BatchRow[], on: boolean): void {
    const sights = new Set(some.map(sightOf));
    setTicked((before) => new Set(on ? [...before, ...sights] : [...before].filter((sight) => !sights.has(sight))));
  }

  function fillIn(row: BatchRow, typed: Confirmation): void {
    setConfirmations((before) => ({ ...before, [row.id]: { ...before[row.id], ...typed } }));
    if (isPlain(row)) tick([row], true);
  }

  const selectAll = (
    <input
      type="checkbox"
      aria-label={t("batch.selectAll")}
      title={t("batch.selectAll")}
      checked={allPlainChosen}
      disabled={plain.length === 0}
      onChange={() => (allPlainChosen ? tick(rows, false) : tick(plain, true))}
    />
  );

  return (
    <div data-live-hold={chosen.length > 0 || undefined} className="space-y-3">
      <BatchTable
        {...{ rows, selectAll, canTick, isChosen }}
        onTick={(row, on) => tick([row], on)}
        confirmations={action === "confirm" ? { values: confirmations, onChange: fillIn } : undefined}
      />
      {rows.length > 0 && (
        <div className="sticky bottom-2 z-10 flex flex-wrap items-center gap-x-4 rounded-md border bg-surface px-4 py-2 shadow-lg">
          <span aria-live="polite">{t("batch.chosen", { count: chosen.length, total: rows.length })}</span>
          {totalsOf(chosen.map(({ content }) => content))
            .filter(({ fundCode }) => fundCode === null)
            .map(({ currency, amount }) => (
              <Amount key={currency} value={amount} currency={currency} showCurrency className="font-semibold" />
            ))}
          {leftOut > 0 && <span className="text-warning">{t("batch.leftOut", { count: leftOut })}</span>}
          {action === "confirm" && <span className="text-muted">{t("batch.referenceHint")}</span>}
          <Button
            variant="primary"
            className="ml-auto"
            aria-keyshortcuts={MAIN_KEY}
            disabled={chosen.length === 0}
            onClick={() => setSummarised(chosen)}
          >
            {t("batch.start", { action: t(`actions.${action}`) })}
          </Button>
        </div>
      )}
      {summarised && (
        <BatchDialog
          action={action}
          rows={summarised}
          confirmations={confirmations}
          usualWay={usualWay}
          onDone={() => setTicked(new Set())}
          onClose={() => setSummarised(null)}
        />
      )}
    </div>
  );
}
