"use client";

import { useEffect, useRef, useState } from "react";
import { editAttachments, type EditedDraft } from "@/components/instructions/attachments/edit-attachments";
import type { AttachmentHost } from "@/components/instructions/attachments/use-attaching";
import { api, type ApiProblem, useExplain } from "@/components/kit/api";
import {
  freeCopy,
  type ImportField,
  type ImportRow,
  type RowOutcome,
  ROWS_AT_ONCE,
} from "@/lib/domain/exchange/import-row";
import type { Attachings } from "@/lib/domain/instructions/attachments/place-files";
import { canCreate, type DraftRow, stateOf } from "./draft-rows";
import { afterEdit, editOf, holderOf, holding } from "./row-attachments";

export interface DraftRows extends AttachmentHost {
  rows: DraftRow[];
  problem: ApiProblem | null;
  /** While drafts are being made. */
  progress: { done: number; total: number } | null;
  correct: (key: string, field: ImportField, text: string) => void;
  /** Checks what is unchecked, and goes on only if that refuses no correction and `isAllowed` holds. */
  create: (isAllowed: (rows: DraftRow[]) => boolean) => Promise<void>;
  retry: () => void;
}

async function send(
  path: string,
  some: DraftRow[],
  more: { filename?: string },
  signal?: AbortSignal,
): Promise<RowOutcome[]> {
  const rows = some.map(({ line, key, copy, cells, exported, attachments }): ImportRow => ({
    line,
    key,
    copy,
    cells,
    exported,
    attachments,
  }));
  return (await api.post<{ rows: RowOutcome[] }>(path, { ...more, rows }, { signal })).rows;
}

/** A corrected row may have become the equal of another, and is then asked about again as its next copy. */
function withOutcomes(rows: DraftRow[], asked: DraftRow[], outcomes: RowOutcome[]): DraftRow[] {
  const answers = new Map(asked.map((row, index) => [row, outcomes[index]]));
  const next = [...rows];
  for (const [index, row] of rows.entries()) {
    const outcome = answers.get(row);
    if (!outcome) continue;
    const answered = { ...row, cells: { ...row.cells, ...outcome.cells }, outcome };
    const copy = row.corrected && !outcome.created ? freeCopy(next, answered) : row.copy;
    next[index] = copy === row.copy ? answered : { ...answered, copy, outcome: undefined };
  }
  return next;
}

const unchecked = (rows: DraftRow[]): DraftRow[] => rows.filter(({ outcome }) => !outcome).slice(0, ROWS_AT_ONCE);

/** Checks a preview's rows a few hundred at a time, again after each correction, and makes drafts of them. */
export function useDraftRows(initial: DraftRow[], filename: string): DraftRows {
  const explain = useExplain();
  const [rows, show] = useState(initial);
  // A click may follow a correction before anything has been drawn.
  const latest = useRef(initial);
  const setRows = (change: (current: DraftRow[]) => DraftRow[]): void =>
    show((latest.current = change(latest.current)));
  const [problem, setProblem] = useState<ApiProblem | null>(null);
  const [progress, setProgress] = useState<DraftRows["progress"]>(null);
  const creating = useRef(Promise.resolve());

  useEffect(() => {
    const asked = unchecked(rows);
    if (asked.length === 0 || problem || progress) return;
    const stop = new AbortController();
    send("/imports/instructions/check", asked, {}, stop.signal).then(
      (outcomes) => setRows((current) => withOutcomes(current, asked, outcomes)),
      (error: unknown) => stop.signal.aborted || setProblem(explain(error)),
    );
    return () => stop.abort();
  }, [rows, problem, progress, explain]);

  function correct(key: string, field: ImportField, text: string): void {
    const corrected = (row: DraftRow): DraftRow => ({
      ...row,
      cells: { ...row.cells, [field]: text },
      readErrors: row.readErrors.filter((error) => error.field !== field),
      corrected: true,
      outcome: undefined,
    });
    setRows((current) => current.map((row) => (row.key === key ? corrected(row) : row)));
  }

  async function save(attachings: Attachings): Promise<string[]> {
    // A row that is on its way to becoming a draft would leave its new files behind.
    await creating.current;
    setRows((current) => current.map((row) => holding(row, attachings)));
    const edits = latest.current.flatMap((row) => editOf(row, attachings));
    const isEdited = ({ outcome }: DraftRow): boolean => edits.some(({ id }) => id === outcome?.instruction?.id);
    let drafts: EditedDraft[] = [];
    try {
      const edited = await editAttachments(edits);
      drafts = edited.drafts;
      return edited.refusals;
    } finally {
      setRows((current) => current.map((row) => (isEdited(row) ? afterEdit(row, drafts) : row)));
    }
  }

  // No idempotency key is needed: a row that went through before an answer was lost is found to exist.
  async function create(isAllowed: (rows: DraftRow[]) => boolean): Promise<void> {
    const typed = new Set(latest.current.flatMap(({ key, corrected, outcome }) => (corrected && !outcome ? key : [])));
    setProblem(null);
    try {
      for (let asked = unchecked(latest.current); asked.length > 0; asked = unchecked(latest.current)) {
        setProgress({ done: 0, total: latest.current.length });
        const outcomes = await send("/imports/instructions/check", asked, {});
        setRows((current) => withOutcomes(current, asked, outcomes));
      }
      if (latest.current.some((row) => typed.has(row.key) && stateOf(row) === "refused") || !isAllowed(latest.current))
        return;
      const wanted = latest.current.filter(canCreate);
      for (let done = 0; done < wanted.length; done += ROWS_AT_ONCE) {
        setProgress({ done, total: wanted.length });
        const asked = wanted.slice(done, done + ROWS_AT_ONCE);
        const outcomes = await send("/imports/instructions", asked, { filename });
        setRows((current) => withOutcomes(current, asked, outcomes));
      }
    } catch (error) {
      setProblem(explain(error));
    } finally {
      setProgress(null);
    }
  }

  return {
    ...{ rows, problem, progress, correct, save },
    create: (isAllowed) => (creating.current = create(isAllowed)),
    holders: () => latest.current.map(holderOf),
    retry: () => setProblem(null),
  };
}
