import type { AttachmentEdit, EditedDraft } from "@/components/instructions/attachments/edit-attachments";
import type { Attachings, Holder } from "@/lib/domain/instructions/attachments/place-files";
import type { DraftRow } from "./draft-rows";

/** A row that is an instruction already has that instruction's attachments, and no others. */
export function holderOf({ key, cells, attachments = [], outcome }: DraftRow): Holder {
  const { instruction, stored } = outcome ?? {};
  return {
    key,
    fundCode: cells.fundCode,
    number: instruction?.number ?? cells.number,
    tradeNumber: cells.tradeNumber,
    attachments: stored?.attachments ?? attachments,
    isClosed: instruction && instruction.status !== "DRAFT",
  };
}

/** A row that is no draft yet holds its files until it is one, and is checked again with them. */
export function holding(row: DraftRow, attachings: Attachings): DraftRow {
  const attachments = attachings.get(row.key);
  return attachments && !row.outcome?.instruction ? { ...row, attachments, outcome: undefined } : row;
}

export function editOf({ key, outcome }: DraftRow, attachings: Attachings): AttachmentEdit[] {
  const attachments = attachings.get(key);
  const { instruction, stored } = outcome ?? {};
  return attachments && instruction && stored ? [{ ...instruction, version: stored.version, attachments }] : [];
}

/** Its draft's answer, or without one the row as it must be asked about again, since the draft has moved on. */
export function afterEdit(row: DraftRow, drafts: EditedDraft[]): DraftRow {
  const { outcome } = row;
  const draft = drafts.find(({ id }) => id === outcome?.instruction?.id);
  if (!outcome || !draft) return { ...row, outcome: undefined };
  const { attachments } = draft.content;
  const findings = outcome.findings.filter(({ code }) => code !== "ATTACHMENT_MISSING" || attachments.length === 0);
  return { ...row, outcome: { ...outcome, findings, stored: { version: draft.version, attachments } } };
}
