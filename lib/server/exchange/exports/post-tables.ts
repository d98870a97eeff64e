import type { Actor } from "@/lib/domain/platform/actor";
import { cureDateOf } from "@/lib/domain/supervision/letter-course";
import { type ExportTable, pagesOf } from "@/lib/formats/export/table";
import type { Words } from "@/lib/i18n/words";
import { type ListedPaper, listPapers, type PaperFilter } from "@/lib/server/instructions/paper/list-papers";
import type { LetterView } from "@/lib/server/supervision/letters/get-letter";
import { type LetterFilter, listLetters } from "@/lib/server/supervision/letters/list-letters";

export function letterTable(actor: Actor, filter: LetterFilter, t: Words): ExportTable<LetterView> {
  return {
    title: t("nav.letters"),
    columns: [
      { header: t("letters.number"), width: 24, value: (row) => row.number },
      { header: t("funds.code"), value: (row) => row.content.fundCode },
      { header: t("letters.subject"), width: 40, value: (row) => row.content.subject },
      { header: t("instructionFields.number"), width: 24, value: (row) => row.instruction?.number },
      { header: t("letters.from"), width: 32, value: (row) => row.senderName },
      { header: t("exports.sentAt"), kind: "moment", value: (row) => row.sentAt },
      { header: t("letters.replyBy"), kind: "date", value: (row) => row.replyBy },
      { header: t("letters.cureBy"), kind: "date", value: cureDateOf },
      { header: t("common.status"), value: (row) => t(`letters.statuses.${row.status}`) },
    ],
    pages: pagesOf((cursor?: string) => listLetters(actor, { ...filter, cursor })),
  };
}

export function paperTable(actor: Actor, filter: PaperFilter, t: Words): ExportTable<ListedPaper> {
  return {
    title: t("paper.title"),
    columns: [
      { header: t("paper.number"), width: 24, value: (row) => row.number },
      { header: t("common.type"), value: (row) => t(`paper.kinds.${row.kind}`) },
      { header: t("funds.code"), value: (row) => row.fundCode },
      { header: t("paper.medium"), value: (row) => t(`paper.media.${row.arrival.medium}`) },
      { header: t("paper.arrivedAt"), kind: "moment", value: (row) => row.arrival.arrivedAt },
      { header: t("common.currency"), width: 9, value: (row) => row.currency },
      { header: t("common.amount"), kind: "number", value: (row) => row.amount },
      { header: t("paper.recorded"), value: (row) => row.recordedBy },
      { header: t("exports.enteredAt"), kind: "moment", value: (row) => row.recordedAt },
      { header: t("common.status"), value: (row) => t(`paper.statuses.${row.status}`, { kind: row.kind }) },
      { header: t("exports.originalDue"), kind: "date", value: (row) => row.originalDueDate },
    ],
    pages: pagesOf((cursor?: string) => listPapers(actor, { ...filter, cursor })),
  };
}
