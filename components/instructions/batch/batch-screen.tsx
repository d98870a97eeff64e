"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { AttachmentDrop } from "@/components/instructions/attachments/attachment-drop";
import { MAIN_KEY } from "@/components/kit/keyboard/keys";
import { Amount, Button, FootBar, TextLink } from "@/components/kit/ui";
import { useLeaveGuard } from "@/components/kit/ui/form/use-leave-guard";
import type { Way } from "@/lib/domain/instructions/bank/way";
import {
  type BatchAction,
  type BatchRow,
  type Confirmation,
  isPlain,
  isReturnable,
  sightOf,
  totalsOf,
} from "@/lib/domain/instructions/batch";
import { BatchDialog } from "./batch-dialog";
import { BatchTable } from "./batch-table";
import { useDraftAttachments } from "./use-draft-attachments";

interface BatchScreenProps {
  action: BatchAction;
  rows: BatchRow[];
  /** Short names, by code. */
  fundNames: Record<string, string>;
  /** The custodian's, for a batch to release. */
  usualWay?: Way;
}

/** Choosing the rows of a batch. */
export function BatchScreen({ action, rows, fundNames, usualWay }: BatchScreenProps): ReactNode {
  const t = useTranslations();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [confirmations, setConfirmations] = useState<Record<string, Confirmation>>({});
  // Held as they were when the summary opened: what is signed must be what was read.
  const [summarised, setSummarised] = useState<{ action: BatchAction; rows: BatchRow[] } | null>(null);
  const { attaching, holders } = useDraftAttachments(rows);
  useLeaveGuard(attaching.busy || rows.some(({ id }) => confirmations[id]?.bankReference?.trim()));
  const [takesFiles, isReturning] = [action === "submit", action === "return"];

  // What is wrong with a row is a reason to return it, and no bar to that.
  const canTick = (row: BatchRow): boolean =>
    isReturning ||
    (row.obstacles.length === 0 && (action !== "confirm" || Boolean(confirmations[row.id]?.bankReference?.trim())));
  const isChosen = (row: BatchRow): boolean => canTick(row) && ticked.has(sightOf(row));
  const chosen = rows.filter(isChosen);
  const plain = rows.filter((row) => isReturning || (isPlain(row) && canTick(row)));
  const allPlainChosen = plain.length > 0 && plain.every(isChosen);
  const leftOut = isReturning ? 0 : rows.filter((row) => !isPlain(row) && canTick(row) && !isChosen(row)).length;
  const barred = isReturnable(action) ? rows.filter((row) => !canTick(row)).length : 0;

  function tick(some: BatchRow[], on: boolean): void {
    const sights = new Set(some.map(sightOf));
    setTicked((before) => new Set(on ? [...before, ...sights] : [...before].filter((sight) => !sights.has(sight))));
  }

  function fillIn(row: BatchRow, typed: Confirmation): void {
    setConfirmations((before) => ({ ...before, [row.id]: { ...before[row.id], ...typed } }));
    if (isPlain(row)) tick([row], true);
  }

  const selectAllLabel = t(isReturning ? "batch.selectEvery" : "batch.selectAll");
  const selectAll = (
    <label title={selectAllLabel} className="flex items-center gap-3">
      <input
        type="checkbox"
        className="max-lg:size-5"
        checked={allPlainChosen}
        disabled={plain.length === 0}
        onChange={() => (allPlainChosen ? tick(rows, false) : tick(plain, true))}
      />
      <span className="lg:sr-only">{selectAllLabel}</span>
    </label>
  );

  const start = (chosenAction: BatchAction): ReactNode => (
    <Button
      variant={chosenAction === action ? "primary" : "secondary"}
      className={chosenAction === action ? "max-lg:flex-1" : undefined}
      aria-keyshortcuts={chosenAction === action ? MAIN_KEY : undefined}
      disabled={chosen.length === 0 || attaching.busy}
      onClick={() => setSummarised({ action: chosenAction, rows: chosen })}
    >
      {t("batch.start", { action: t(`actions.${chosenAction}`) })}
    </Button>
  );

  return (
    <div data-live-hold={chosen.length > 0 || undefined} className="space-y-3">
      {takesFiles && rows.length > 0 && <AttachmentDrop attaching={attaching} holders={holders} />}
      <BatchTable
        {...{ rows, selectAll, fundNames }}
        selection={{ canTick, isChosen, onTick: (row, on) => tick([row], on) }}
        confirmations={action === "confirm" ? { values: confirmations, onChange: fillIn } : undefined}
        onDetach={takesFiles ? attaching.remove : undefined}
      />
      {rows.length > 0 && (
        <FootBar>
          <div className="flex flex-1 basis-full flex-wrap items-baseline gap-x-4 max-lg:justify-between lg:basis-0">
            <span aria-live="polite">{t("batch.chosen", { count: chosen.length, total: rows.length })}</span>
            {totalsOf(chosen.map(({ content }) => content))
              .filter(({ fundCode }) => fundCode === null)
              .map(({ currency, amount }) => (
                <Amount key={currency} value={amount} currency={currency} showCurrency className="font-semibold" />
              ))}
            {leftOut > 0 && (
              <span className="text-warning max-lg:text-xs">{t("batch.leftOut", { count: leftOut })}</span>
            )}
            {barred > 0 && <span className="text-muted max-lg:text-xs">{t("batch.barred", { count: barred })}</span>}
            {action === "confirm" && (
              <span className="text-muted max-lg:text-xs">
                {t("batch.referenceHint")}{" "}
                <TextLink href="/day-end/references" className="h-auto! text-[length:inherit]!">
                  {t("batch.pasteReferences")}
                </TextLink>
              </span>
            )}
          </div>
          {isReturnable(action) && start("return")}
          {start(action)}
        </FootBar>
      )}
      {summarised && (
        <BatchDialog
          {...summarised}
          confirmations={confirmations}
          usualWay={usualWay}
          onDone={() => setTicked(new Set())}
          onClose={() => setSummarised(null)}
        />
      )}
    </div>
  );
}
