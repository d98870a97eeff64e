import { z } from "zod";
import { exportRoute } from "@/lib/api/export-route";
import { type Route, route } from "@/lib/api/route";
import { feePreviewAnswerSchema, feePreviewSchema, previewFee } from "@/lib/domain/accounting/fees/preview";
import { type FeeSheetView, feeSheetSchema } from "@/lib/domain/accounting/fees/view";
import { FEE_CONFIRMERS } from "@/lib/domain/instructions/debts/fee-payment";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { signedSchema } from "@/lib/domain/platform/text";
import type { ExportTable } from "@/lib/formats/export/table";
import type { Words } from "@/lib/i18n/words";
import { findFee } from "@/lib/server/accounting/fees/fee-access";
import { getFeeSheet } from "@/lib/server/accounting/fees/get-fee-sheet";
import { feeFilterSchema, feeListSchema, listFees } from "@/lib/server/accounting/fees/list-fees";
import { confirmFee, draftFeeAgain, feeOutcomeSchema } from "@/lib/server/accounting/fees/pay-fee";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";

type ExportedLine = Partial<FeeSheetView["lines"][number]> & { note?: string };

function feeSheetTable(sheet: FeeSheetView, t: Words): ExportTable<ExportedLine> {
  const { fundCode, month, type, lines, total, figures: given, adjustment, amount } = sheet;
  const days = lines.map((line) => ({ ...line, note: line.fee === null ? t("fees.noValuation") : undefined }));
  const sums = [
    ...(lines.length > 0 ? [{ note: t(given?.agreed ? "feeMonths.dailySum" : "fees.accrued"), fee: total }] : []),
    ...(given?.agreed ? [{ note: t("feeMonths.figures.agreed"), fee: given.agreed }] : []),
    ...(adjustment ? [{ note: t("fees.adjustmentFrom", { month: adjustment.month }), fee: adjustment.amount }] : []),
    ...(amount === null ? [] : [{ note: t("fees.due"), fee: amount }]),
  ];
  const figures = ["netAssets", "excluded", "base", "annualRate", "daysInYear", "fee"] as const;
  return {
    title: `${fundCode}-${month}-${t(`types.${type}`)}`,
    columns: [
      { header: t("fees.line.date"), kind: "date", value: (line) => line.date },
      { header: t("valuation.shareClass"), value: (line) => line.shareClass },
      { header: t("fees.line.baseDay"), kind: "date", value: (line) => line.baseDay },
      ...figures.map((key) => ({
        header: t(`fees.line.${key}`),
        kind: "number" as const,
        value: (line: ExportedLine) => line[key],
      })),
      { header: t("common.remarks"), value: (line) => line.note },
    ],
    pages: [days, sums],
  };
}

export const feeRoutes: Route[] = [
  route("POST /fees/preview", {
    summary: "Work out one month's fee and its last day from the figures given; stores nothing",
    roles: "anyone",
    body: feePreviewSchema,
    response: feePreviewAnswerSchema,
    handle: async ({ body }) => previewFee(await loadCalendar(), body),
  }),
  route("GET /fees", {
    summary: "List one month's fees by fund, with what each comes to and waits for",
    statesLeftOut: "fundIsSearch",
    roles: FUND_READERS,
    query: feeFilterSchema,
    response: feeListSchema,
    handle: ({ actor, query }) => listFees(actor, query),
  }),
  route("GET /funds/{code}/fees/{month}/{type}", {
    summary: "Read a fee's statement, with each day's inputs and arithmetic",
    roles: FUND_READERS,
    locate: findFee,
    response: feeSheetSchema,
    handle: ({ actor, params }) => getFeeSheet(actor, params),
  }),
  exportRoute("GET /funds/{code}/fees/{month}/{type}/export", {
    summary: "Export a fee's day-by-day statement",
    roles: FUND_READERS,
    locate: findFee,
    query: z.object({}),
    table: async ({ actor, params, t }) => feeSheetTable(await getFeeSheet(actor, params), t),
  }),
  route("POST /funds/{code}/fees/{month}/{type}/confirm", {
    summary: "Confirm a fee that needs no instruction; the last confirmation needed sends it (signed as fee.confirm)",
    roles: FEE_CONFIRMERS,
    locate: findFee,
    body: signedSchema,
    response: feeOutcomeSchema,
    handle: ({ caller, params, body }) => confirmFee(caller, params, body),
  }),
  route("POST /funds/{code}/fees/{month}/{type}/draft", {
    summary: "Draft a month's fee again, after its instruction ended unpaid",
    roles: ["maker"],
    locate: findFee,
    response: feeOutcomeSchema,
    handle: ({ caller, params }) => draftFeeAgain(caller, params),
  }),
];
