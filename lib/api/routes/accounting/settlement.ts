import { z } from "zod";
import { exportRoute } from "@/lib/api/export-route";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { FIGURES } from "@/lib/domain/accounting/settlement/figures";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { type ExportTable, pagesOf } from "@/lib/formats/export/table";
import { findSettlement } from "@/lib/server/accounting/settlement/access";
import { carryDifference, carrySchema } from "@/lib/server/accounting/settlement/carry-difference";
import {
  dayEffectSchema,
  previewTypedFigures,
  typedFiguresSchema,
} from "@/lib/server/accounting/settlement/day-effects";
import { draftPayment } from "@/lib/server/accounting/settlement/draft-payment";
import { getSettlement, settlementDetailSchema } from "@/lib/server/accounting/settlement/get-settlement";
import {
  figuresImportSchema,
  importFigures,
  importOutcomeSchema,
} from "@/lib/server/accounting/settlement/import-figures";
import { type FiguresView, figuresViewSchema, listFigures } from "@/lib/server/accounting/settlement/list-figures";
import { datedFilterSchema, listSettlements } from "@/lib/server/accounting/settlement/list-settlements";
import { type SettlementView, settlementViewSchema } from "@/lib/server/accounting/settlement/views";

const wholeList = datedFilterSchema.omit({ cursor: true });

export const settlementRoutes: Route[] = [
  route("POST /registrar-figures", {
    summary: "Store the registrar's confirmed figures by fund and trade date, all or none",
    roles: ["maker"],
    guardsItself: true,
    largeBody: true,
    body: figuresImportSchema,
    response: importOutcomeSchema,
    handle: ({ caller, body }) => importFigures(caller, body),
  }),
  route("POST /registrar-figures/preview", {
    summary: "Say what figures would do to each settlement day and its instructions; stores nothing",
    roles: ["maker"],
    guardsItself: true,
    largeBody: true,
    body: typedFiguresSchema,
    response: z.object({ days: z.array(dayEffectSchema) }),
    handle: ({ actor, body }) => previewTypedFigures(actor, body),
  }),
  route("GET /registrar-figures", {
    summary: "List every revision of the registrar's figures, the latest trade date first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: datedFilterSchema,
    response: pageOf(figuresViewSchema),
    handle: ({ actor, query }) => listFigures(actor, query),
  }),
  route("GET /settlements", {
    summary: "List each settlement day's net amount, the latest first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: datedFilterSchema,
    response: pageOf(settlementViewSchema),
    handle: ({ actor, query }) => listSettlements(actor, query),
  }),
  route("GET /settlements/{id}", {
    summary: "Read a net settlement with every term of its sum, or a confirmed dividend's cash part",
    roles: FUND_READERS,
    locate: byId(findSettlement),
    response: settlementDetailSchema,
    handle: ({ actor, params }) => getSettlement(actor, params.id),
  }),
  route("POST /settlements/{id}/draft", {
    summary: "Draft an instruction for whatever no live instruction covers",
    roles: ["maker"],
    locate: byId(findSettlement),
    response: z.object({ instructionId: z.string() }),
    handle: ({ caller, params }) => draftPayment(caller, params.id),
  }),
  route("POST /settlements/{id}/carry", {
    summary: "Net a difference from what was sent or received into the next settlement day",
    roles: ["maker"],
    locate: byId(findSettlement),
    body: carrySchema,
    response: z.object({ id: z.string(), date: z.string() }),
    handle: ({ caller, params, body }) => carryDifference(caller, params.id, body),
  }),
  exportRoute("GET /exports/settlements", {
    summary: "Export each settlement day's net amount",
    roles: FUND_READERS,
    query: wholeList,
    table: ({ actor, query, t }): ExportTable<SettlementView> => ({
      title: t("settlement.days"),
      pages: pagesOf((cursor?: string) => listSettlements(actor, { ...query, cursor })),
      columns: [
        { header: t("settlement.date"), kind: "date", value: (row) => row.date },
        { header: t("settlement.fundCode"), value: (row) => row.fundCode },
        { header: t("common.currency"), value: (row) => row.currency },
        { header: t("settlement.net"), kind: "number", value: (row) => row.net },
        { header: t("settlement.instructed"), kind: "number", value: (row) => row.instructed },
        { header: t("settlement.received"), kind: "number", value: (row) => row.received },
        { header: t("common.status"), value: (row) => t(`settlement.states.${row.state}`) },
      ],
    }),
  }),
  exportRoute("GET /exports/registrar-figures", {
    summary: "Export the registrar's figures; with no rows, it is a template for the import",
    roles: FUND_READERS,
    query: wholeList,
    table: ({ actor, query, t }): ExportTable<FiguresView> => ({
      title: t("settlement.figuresTab"),
      pages: pagesOf((cursor?: string) => listFigures(actor, { ...query, cursor })),
      columns: [
        { header: t("settlement.fundCode"), value: (row) => row.fundCode },
        { header: t("settlement.tradeDate"), kind: "date", value: (row) => row.tradeDate },
        { header: t("common.currency"), value: (row) => row.currency },
        ...FIGURES.map((figure) => ({
          header: t(`settlement.figures.${figure}`),
          kind: "number" as const,
          value: (row: FiguresView) => row.amounts[figure],
        })),
        { header: t("settlement.revision"), kind: "number", value: (row) => row.revision },
        { header: t("settlement.receivedAt"), kind: "moment", value: (row) => row.receivedAt },
      ],
    }),
  }),
];
