import { exportRoute } from "@/lib/api/export-route";
import { wordResults } from "@/lib/api/problem";
import { type Route, route } from "@/lib/api/route";
import { batchOf } from "@/lib/api/routes/platform/answers";
import { type FeeView, totalDue } from "@/lib/domain/accounting/fees/view";
import { FEE_CONFIRMERS } from "@/lib/domain/instructions/debts/fee-payment";
import { FUND_READERS, PARTIES } from "@/lib/domain/platform/actor";
import type { ExportColumn } from "@/lib/formats/export/table";
import type { Words } from "@/lib/i18n/words";
import { confirmFees, confirmFeesSchema } from "@/lib/server/accounting/fees/confirm-fees";
import {
  enterFigures,
  figureEntrySchema,
  figureOutcomeSchema,
} from "@/lib/server/accounting/fees/figures/enter-figures";
import { feesOfMonth, monthFilterSchema } from "@/lib/server/accounting/fees/list-fees";
import { feeOutcomeSchema } from "@/lib/server/accounting/fees/pay-fee";
import { VALUERS } from "@/lib/server/accounting/valuation/enter-valuations";

/** The last rows give the total, and say what was left out. */
type Row = Partial<FeeView> & { note?: string };

function columnsOf(t: Words): ExportColumn<Row>[] {
  const figure = (header: string, value: ExportColumn<Row>["value"]): ExportColumn<Row> => ({
    header,
    kind: "number",
    width: 16,
    value,
  });
  return [
    { header: t("settlement.fundCode"), value: ({ fundCode }) => fundCode },
    { header: t("funds.name"), width: 36, value: ({ fundName }) => fundName },
    { header: t("fees.month"), value: ({ month }) => month },
    { header: t("feeMonths.type"), value: ({ type }) => type && t(`types.${type}`) },
    { header: t("common.currency"), value: ({ amount }) => amount && "CNY" },
    figure(t("fees.accrued"), ({ accrued }) => accrued),
    figure(t("fees.adjustment"), ({ adjustment }) => adjustment?.amount),
    figure(t("fees.due"), ({ amount, state }) => (state === "nil" ? "0.00" : amount)),
    { header: t("fees.payBy"), kind: "date", value: ({ payBy }) => payBy },
    { header: t("common.status"), width: 16, value: ({ state }) => state && t(`fees.states.${state}`) },
    ...PARTIES.map((side) => figure(t(`feeMonths.figures.${side}`), ({ figures }) => figures?.[side])),
    figure(t("feeMonths.figures.difference"), ({ figures }) => figures?.difference),
    { header: t("fees.confirmation"), value: ({ confirmations }) => confirmations?.map(({ name }) => name).join(", ") },
    { header: t("fees.instruction"), width: 24, value: ({ instruction }) => instruction?.number },
    { header: t("common.remarks"), width: 30, value: ({ note }) => note },
  ];
}

export const feeMonthRoutes: Route[] = [
  exportRoute("GET /exports/fees", {
    summary: "Export one month's fees, with their total",
    roles: FUND_READERS,
    query: monthFilterSchema,
    // A month is granted whole or not at all, and the last row names the funds in which it is not.
    states: "filters",
    async table({ actor, query, t }) {
      const { month, items, notGranted } = await feesOfMonth(actor, query);
      const { amount, count } = totalDue(items);
      const foot: Row[] = [
        { fundCode: t("feeMonths.total"), amount, note: t("feeMonths.counted", { count, more: items.length - count }) },
        ...(notGranted.length > 0 ? [{ note: t("feeMonths.notGranted", { funds: notGranted.join(", ") }) }] : []),
      ];
      return { title: `${t("fees.list")}-${month}`, defaults: { month }, columns: columnsOf(t), pages: [items, foot] };
    },
  }),
  route("POST /fees/confirm", {
    summary: "Confirm many fees in order, each signed as fee.confirm; a refused one leaves the rest done",
    roles: FEE_CONFIRMERS,
    body: confirmFeesSchema,
    response: batchOf(feeOutcomeSchema.shape),
    handle: async ({ caller, body, locale }) => wordResults(locale, await confirmFees(caller, body)),
  }),
  route("POST /fees/figures", {
    summary: "Give or correct one's own side's figures for whole months of many funds' fees, all or none",
    roles: VALUERS,
    body: figureEntrySchema,
    response: figureOutcomeSchema,
    handle: ({ caller, body }) => enterFigures(caller, body),
  }),
];
