"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AttachmentViewer } from "@/components/instructions/attachments/attachment-viewer";
import { SideBySide } from "@/components/instructions/attachments/instruction-attachments";
import { SignedContent } from "@/components/instructions/signed-content";
import { Button, Dialog, DialogFooter, TextLink } from "@/components/kit/ui";
import type { BatchRow } from "@/lib/domain/instructions/batch";
import { Findings } from "./findings";
import type { Selection } from "./selection";

export interface OpenedRow {
  id: string;
  /** The hash of the attachment to show first. */
  file?: string;
}

interface RowDialogProps {
  rows: BatchRow[];
  opened: OpenedRow;
  selection: Selection;
  onOpen: (opened: OpenedRow | null) => void;
}

/** One row beside its attachments, from which the whole batch can be gone through and ticked. */
export function RowDialog({
  rows,
  opened,
  selection: { canTick, isChosen, onTick },
  onOpen,
}: RowDialogProps): ReactNode {
  const t = useTranslations();
  const index = rows.findIndex(({ id }) => id === opened.id);
  const [previous, row, next] = [rows[index - 1], rows[index], rows[index + 1]];
  if (!row) return null;
  const { id, content, payDate } = row;
  const go = (to?: BatchRow): void => onOpen(to ? { id: to.id } : null);
  const viewer =
    content.attachments.length > 0 ? (
      <AttachmentViewer key={id} files={content.attachments} first={opened.file} />
    ) : (
      <p className="rounded-md border border-dashed py-3 text-center text-muted lg:py-16">{t("attachments.none")}</p>
    );
  return (
    <Dialog
      open
      width="xl"
      onOpenChange={() => go()}
      title={content.number}
      description={t("batch.place", { place: index + 1, total: rows.length, chosen: String(isChosen(row)) })}
    >
      <SideBySide viewer={viewer}>
        <SignedContent content={content} payDate={payDate} />
        <Findings row={row} />
        <TextLink href={`/instructions/${id}`} target="_blank">
          {t("batch.openWhole")}
        </TextLink>
      </SideBySide>
      <DialogFooter>
        <Button disabled={!previous} onClick={() => go(previous)}>
          {t("batch.previous")}
        </Button>
        <Button disabled={!next} onClick={() => go(next)}>
          {t("batch.next")}
        </Button>
        <Button
          variant="primary"
          disabled={!canTick(row)}
          onClick={() => {
            onTick(row, true);
            go(next);
          }}
        >
          {t(next ? "batch.tickAndNext" : "batch.tickAndClose")}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
