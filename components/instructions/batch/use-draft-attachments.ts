"use client";

import { useRouter } from "next/navigation";
import { useEffect, useMemo, useRef, useState, useTransition } from "react";
import { editAttachments, type EditedDraft } from "@/components/instructions/attachments/edit-attachments";
import { type Attaching, type ShownHolder, useAttaching } from "@/components/instructions/attachments/use-attaching";
import { groupDigits } from "@/components/kit/ui";
import type { Attachings } from "@/lib/domain/instructions/attachments/place-files";
import type { BatchRow } from "@/lib/domain/instructions/batch";
import { otherPartyOf } from "@/lib/domain/instructions/parties";

/** Each draft once, in its newest version. */
function newest(...lists: EditedDraft[][]): EditedDraft[] {
  const byId = new Map<string, EditedDraft>();
  for (const draft of lists.flat()) if (draft.version > (byId.get(draft.id)?.version ?? 0)) byId.set(draft.id, draft);
  return [...byId.values()];
}

/** One that has left the batch is still known, or its files would ask to be placed again once it is submitted. */
function holdersOf(rows: BatchRow[], known: EditedDraft[]): ShownHolder[] {
  const present = new Set(rows.map(({ id }) => id));
  return newest(rows, known).map(({ id, content }) => {
    const { fundCode, number, trade, attachments, amount } = content;
    return {
      ...{ key: id, fundCode, number, tradeNumber: trade?.tradeNumber, attachments, isClosed: !present.has(id) },
      label: [number, trade?.tradeNumber].filter(Boolean).join(" · "),
      hint: `${otherPartyOf(content).name} · ${groupDigits(amount)}`,
    };
  });
}

/** Attachments for a batch of drafts. It is busy until the rows have been read and checked again. */
export function useDraftAttachments(rows: BatchRow[]): { attaching: Attaching; holders: ShownHolder[] } {
  const router = useRouter();
  const [isRefreshing, startRefresh] = useTransition();
  const [known, setKnown] = useState<EditedDraft[]>([]);
  // The next change may come before the page has been read again.
  const latest = useRef({ rows, known });
  useEffect(() => {
    latest.current.rows = rows;
  }, [rows]);

  async function save(attachings: Attachings): Promise<string[]> {
    const before = newest(latest.current.rows, latest.current.known);
    const edits = before.flatMap(({ id, version, content: { number } }) => {
      const attachments = attachings.get(id);
      return attachments ? [{ id, number, version, attachments }] : [];
    });
    try {
      const { drafts, refusals } = await editAttachments(edits);
      setKnown((latest.current.known = newest(before, drafts)));
      return refusals;
    } finally {
      if (edits.length > 0) startRefresh(() => router.refresh());
    }
  }

  const attaching = useAttaching({ save, holders: () => holdersOf(latest.current.rows, latest.current.known) });
  const holders = useMemo(() => holdersOf(rows, known), [rows, known]);
  return { attaching: { ...attaching, busy: attaching.busy || isRefreshing }, holders };
}
