import type { AccountLabel } from "@/lib/domain/cash/naming";
import type { Actor } from "@/lib/domain/platform/actor";
import { type ExportColumn, type ExportTable, pagesOf } from "@/lib/formats/export/table";
import type { Words } from "@/lib/i18n/words";
import { listPositions, type PositionQuery, type PositionView } from "@/lib/server/cash/accounts/list-accounts";
import { type EntryFilter, type EntryView, listEntries } from "@/lib/server/cash/accounts/list-entries";
import { type BookingFilter, type BookingView, listBookings } from "@/lib/server/cash/bookings/list-bookings";

const accountColumns = (t: Words): ExportColumn<Partial<AccountLabel>>[] => [
  { header: t("accounts.kind"), value: ({ accountKind }) => accountKind && t(`accountKinds.${accountKind}`) },
  { header: t("cash.account"), width: 26, value: (row) => row.accountNumber },
];

/** A line may also be a balance alone. */
export function entryColumns(t: Words): ExportColumn<Partial<EntryView>>[] {
  return [
    { header: t("cash.seq"), kind: "number", width: 9, value: (row) => row.seq },
    { header: t("cash.valueDate"), kind: "date", value: (row) => row.valueDate },
    { header: t("cash.postedAt"), kind: "moment", value: (row) => row.at },
    { header: t("common.type"), value: ({ kind }) => kind && t(`cash.kinds.${kind}`) },
    { header: t("cash.memo"), width: 40, value: (row) => row.memo },
    { header: t("cash.counterparty"), width: 32, value: (row) => row.counterparty },
    { header: t("instructionFields.number"), width: 24, value: (row) => row.instruction?.number },
    { header: t("cash.reference"), width: 24, value: (row) => row.reference },
    { header: t("common.currency"), width: 9, value: (row) => row.currency },
    { header: t("common.amount"), kind: "number", value: (row) => row.amount },
    { header: t("cash.balanceAfter"), kind: "number", value: (row) => row.balanceAfter },
    ...accountColumns(t),
  ];
}

export function entryTable(actor: Actor, code: string, filter: EntryFilter, t: Words): ExportTable<EntryView> {
  return {
    title: `${t("cash.entries")} ${code}`,
    columns: entryColumns(t),
    pages: pagesOf((cursor?: string) =>
      listEntries(actor, code, { ...filter, limit: 500, cursor: cursor ? Number(cursor) : undefined }),
    ),
  };
}

export function bookingTable(actor: Actor, filter: BookingFilter, t: Words): ExportTable<BookingView> {
  return {
    title: t("cash.booking.list"),
    columns: [
      { header: t("funds.code"), value: (row) => row.content.fundCode },
      { header: t("common.type"), value: (row) => t(`cash.kinds.${row.content.kind}`) },
      { header: t("cash.valueDate"), kind: "date", value: (row) => row.content.valueDate },
      { header: t("common.currency"), width: 9, value: (row) => row.content.currency },
      { header: t("common.amount"), kind: "number", value: (row) => row.content.amount },
      { header: t("cash.memo"), width: 40, value: (row) => row.content.memo },
      { header: t("cash.counterparty"), width: 32, value: (row) => row.content.counterparty },
      { header: t("cash.reference"), width: 24, value: (row) => row.content.reference },
      { header: t("common.status"), value: (row) => t(`cash.booking.statuses.${row.status}`) },
      { header: t("cash.booking.enteredBy"), value: (row) => row.proposed.by },
      { header: t("exports.enteredAt"), kind: "moment", value: (row) => row.proposed.at },
      { header: t("cash.booking.decidedBy"), value: (row) => row.decided?.by },
      { header: t("exports.decidedAt"), kind: "moment", value: (row) => row.decided?.at },
      { header: t("common.reason"), value: (row) => row.decided?.reason },
      ...accountColumns(t),
    ],
    pages: pagesOf((cursor?: string) => listBookings(actor, { ...filter, cursor })),
  };
}

export async function positionTable(
  actor: Actor,
  t: Words,
  query: PositionQuery = {},
): Promise<ExportTable<PositionView>> {
  return {
    title: t("cash.accounts"),
    columns: [
      { header: t("funds.code"), value: (row) => row.fundCode },
      { header: t("funds.name"), width: 40, value: (row) => row.fundName },
      { header: t("cash.account"), width: 26, value: (row) => row.number },
      { header: t("common.currency"), width: 9, value: (row) => row.currency },
      { header: t("cash.balance"), kind: "number", value: (row) => row.balance },
      { header: t("cash.held"), kind: "number", value: (row) => row.held },
      { header: t("cash.available"), kind: "number", value: (row) => row.available },
      { header: t("cash.inFlight"), kind: "number", value: (row) => row.inFlight?.amount },
      { header: t("common.remarks"), value: ({ asOf }) => asOf && t("cash.asOf", { date: asOf }) },
      { header: t("accounts.kind"), value: (row) => t(`accountKinds.${row.kind}`) },
    ],
    pages: [(await listPositions(actor, undefined, query)).items],
  };
}
