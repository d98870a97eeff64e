import type { Waiver } from "@/lib/domain/agreements/lists/entry";
import type { Actor } from "@/lib/domain/platform/actor";
import { type ExportTable, pagesOf } from "@/lib/formats/export/table";
import type { Words } from "@/lib/i18n/words";
import { type FundQuery, type FundSummary, listFunds } from "@/lib/server/agreements/funds/list-funds";
import { type EntryView, listEntries, type ListFilter } from "@/lib/server/agreements/lists/list-entries";
import { listNotices, type NoticeQuery, type ListedNotice } from "@/lib/server/agreements/notices/list-notices";

export function fundTable(actor: Actor, filter: FundQuery, t: Words): ExportTable<FundSummary> {
  return {
    title: t("funds.title"),
    columns: [
      { header: t("funds.code"), value: (row) => row.code },
      { header: t("funds.name"), width: 40, value: (row) => row.name },
      { header: t("common.manager"), width: 32, value: (row) => row.managerName },
      { header: t("common.custodian"), width: 32, value: (row) => row.custodianName },
      { header: t("common.currency"), value: (row) => row.currencies.join(" ") },
      { header: t("common.status"), value: (row) => t(`funds.status.${row.status}`) },
    ],
    pages: pagesOf((cursor?: string) => listFunds(actor, { ...filter, cursor })),
  };
}

export function noticeTable(actor: Actor, filter: NoticeQuery, t: Words): ExportTable<ListedNotice> {
  return {
    title: t("notices.title"),
    columns: [
      { header: t("notices.number"), width: 24, value: (row) => row.number },
      { header: t("common.status"), value: (row) => t(`notices.status.${row.status}`) },
      { header: t("notices.funds"), width: 40, value: (row) => row.fundCodes.join(" ") },
      { header: t("notices.receivedAt"), kind: "moment", value: (row) => row.proposedAt },
      { header: t("notices.decidedAt"), kind: "moment", value: (row) => row.decidedAt },
      { header: t("notices.shortNotice"), value: (row) => t(row.shortNotice ? "common.yes" : "common.no") },
      { header: t("exports.originalDue"), kind: "date", value: (row) => row.originalDueDate },
    ],
    pages: pagesOf((cursor?: string) => listNotices(actor, { ...filter, cursor })),
  };
}

export function listTable(actor: Actor, filter: ListFilter, t: Words): ExportTable<EntryView> {
  return {
    title: t(`lists.kinds.${filter.kind}`),
    columns: [
      { header: t("funds.code"), value: (row) => row.fundCode },
      {
        header: t("lists.name"),
        width: 36,
        value: ({ item: { name } }) => (filter.kind === "WAIVER" ? t(`lists.waivers.${name as Waiver}`) : name),
      },
      { header: t("instructionFields.payeeAccount"), width: 26, value: (row) => row.item.account },
      { header: t("instructionFields.bankName"), width: 26, value: (row) => row.item.bankName },
      { header: t("instructionFields.bankCode"), value: (row) => row.item.bankCode },
      { header: t("instructionFields.bic"), value: (row) => row.item.bic },
      { header: t("lists.purpose"), value: ({ item: { purpose } }) => purpose && t(`lists.purposes.${purpose}`) },
      {
        header: t("instructionFields.settlementMethod"),
        value: ({ item: { settlementMethod: method } }) => method && t(`instructionForm.methods.${method}`),
      },
      { header: t("lists.from"), kind: "moment", value: (row) => row.from },
      { header: t("exports.until"), kind: "moment", value: (row) => row.until },
      { header: t("common.status"), value: (row) => t(`lists.standings.${row.standing}`) },
    ],
    pages: pagesOf((cursor?: string) => listEntries(actor, { ...filter, cursor })),
  };
}
