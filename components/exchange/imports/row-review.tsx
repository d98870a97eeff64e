"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useMemo, useState } from "react";
import { AttachmentDrop } from "@/components/instructions/attachments/attachment-drop";
import { useAttaching } from "@/components/instructions/attachments/use-attaching";
import { ProblemAlert } from "@/components/kit/api";
import type { WordedTableError } from "@/components/kit/files/table-errors";
import { Button, groupDigits } from "@/components/kit/ui";
import { useLeaveGuard } from "@/components/kit/ui/form/use-leave-guard";
import { IMPORT_FIELDS, type ImportRow } from "@/lib/domain/exchange/import-row";
import type { StatedTotal } from "@/lib/domain/platform/money/stated-total";
import { CreateBar } from "./create-bar";
import { draftRowsOf, fieldsInUse, holdsWork, ROW_STATES, type RowState, stateOf } from "./draft-rows";
import { judgeTotals, totalsAllow } from "./file-totals";
import { holderOf } from "./row-attachments";
import { RowGrid } from "./row-grid";
import { TotalsCheck } from "./totals-check";
import { useDraftRows } from "./use-draft-rows";

const PAGE_SIZE = 50;

interface RowReviewProps {
  filename: string;
  lines: ImportRow[];
  errors: WordedTableError[];
  totals: StatedTotal[];
  /** The power of ten that the file's amounts are in. */
  scale: number;
  blocked: boolean;
}

/** Every row of a file, a page at a time, to be corrected and made into drafts. */
export function RowReview({ filename, lines, errors, totals, scale, blocked }: RowReviewProps): ReactNode {
  const t = useTranslations("imports");
  const [asRead] = useState(() => draftRowsOf(lines, errors));
  const drafts = useDraftRows(asRead, filename);
  const [accepted, setAccepted] = useState("");
  const [view, setView] = useState<{ state: RowState | "all"; page: number; kept: string[] }>({
    state: "all",
    page: 1,
    kept: [],
  });
  const [allColumns, setAllColumns] = useState(false);
  const { rows } = drafts;
  const attaching = useAttaching(drafts);
  const holders = useMemo(
    () =>
      rows.map((row) => {
        const { fundCode, tradeNumber, number, payeeName, amount = "" } = row.cells;
        const label = [t("line", { line: row.line }), fundCode, tradeNumber || number].filter(Boolean).join(" · ");
        return { ...holderOf(row), label, hint: [payeeName, groupDigits(amount)].filter(Boolean).join(" · ") };
      }),
    [rows, t],
  );
  useLeaveGuard(attaching.busy || rows.some(holdsWork));
  const judged = useMemo(() => judgeTotals(totals, asRead, rows), [totals, asRead, rows]);
  const states = rows.map(stateOf);
  // A row stays in view once it is corrected, though it no longer passes the filter.
  const listed = rows.filter(
    ({ key }, index) => view.state === "all" || states[index] === view.state || view.kept.includes(key),
  );
  const pages = Math.max(1, Math.ceil(listed.length / PAGE_SIZE));
  const page = Math.min(view.page, pages);
  const shown = listed.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);

  return (
    <>
      <TotalsCheck judged={judged} accepted={accepted} onAccept={setAccepted} />
      <AttachmentDrop attaching={attaching} holders={holders} />
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <div role="group" aria-label={t("show")} className="flex flex-wrap gap-1.5">
          {(["all", ...ROW_STATES] as const).map((state) => {
            const count = states.filter((own) => state === "all" || own === state).length;
            const active = state === view.state;
            return (
              (count > 0 || active) && (
                <Button
                  key={state}
                  size="sm"
                  variant={active ? "primary" : "secondary"}
                  aria-pressed={active}
                  onClick={() => setView({ state, page: 1, kept: [] })}
                >
                  {t(`states.${state}`)} {count}
                </Button>
              )
            );
          })}
        </div>
        <span className="text-xs text-muted">{t("editHint")}</span>
        <label className="ml-auto flex items-center gap-1.5 text-xs">
          <input type="checkbox" checked={allColumns} onChange={({ target }) => setAllColumns(target.checked)} />
          {t("allColumns")}
        </label>
        {pages > 1 && (
          <div className="flex items-center gap-2 text-xs">
            <Button size="sm" disabled={page === 1} onClick={() => setView({ ...view, page: page - 1 })}>
              {t("previous")}
            </Button>
            {t("page", { page, pages })}
            <Button size="sm" disabled={page === pages} onClick={() => setView({ ...view, page: page + 1 })}>
              {t("next")}
            </Button>
          </div>
        )}
      </div>
      <RowGrid
        rows={shown}
        fields={allColumns ? IMPORT_FIELDS : fieldsInUse(shown)}
        scale={scale}
        locked={Boolean(drafts.progress)}
        onDetach={attaching.remove}
        onCorrect={(key, field, text) => {
          setView({ ...view, kept: [...view.kept, key] });
          drafts.correct(key, field, text);
        }}
      />
      <ProblemAlert problem={drafts.problem} />
      <CreateBar
        {...{ drafts, blocked, filename }}
        attaching={attaching.busy}
        totalsDiffer={!totalsAllow(judged, accepted)}
        onCreate={() => void drafts.create((checked) => totalsAllow(judgeTotals(totals, asRead, checked), accepted))}
      />
    </>
  );
}
