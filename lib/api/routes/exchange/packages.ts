import { recordExport } from "@/lib/api/export-route";
import { exportResponse } from "@/lib/api/left-out";
import { type Route, route, type RouteRequest } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import type { Asked } from "@/lib/domain/platform/period";
import { wordsIn } from "@/lib/i18n/words";
import { drawSample, sampleQuerySchema } from "@/lib/server/audit/workbench/draw-sample";
import { stateFilters } from "@/lib/server/exchange/exports/state-filters";
import { chooseInstructions } from "@/lib/server/exchange/package/choose-instructions";
import type { Chosen } from "@/lib/server/exchange/package/package-index";
import { writePackage } from "@/lib/server/exchange/package/write-package";
import { instructionFilterSchema } from "@/lib/server/instructions/queries/filter";
import { findLeftOut } from "@/lib/server/platform/access/left-out";

async function packageResponse(request: RouteRequest, chosen: Chosen[], asked: Asked): Promise<Response> {
  const { actor, locale } = request;
  const [t, leftOut] = [wordsIn(locale), await findLeftOut(actor, asked)];
  const title = t("auditPackage.title");
  const statement = await stateFilters(actor, title, asked, leftOut, t);
  const chunks = await writePackage(actor, { chosen, statement, lacksDays: leftOut.length > 0, locale });
  await recordExport(request, "package");
  return exportResponse(chunks, { mediaType: "application/zip", title, extension: "zip" }, leftOut, t);
}

export const packageRoutes: Route[] = [
  route("GET /exports/package", {
    summary: "Download a list as one ZIP: an index, and each instruction's form, receipt, attachments and evidence",
    roles: FUND_READERS,
    query: instructionFilterSchema.omit({ cursor: true, limit: true }),
    handle: async (request) =>
      packageResponse(request, await chooseInstructions(request.actor, request.query), request.query),
  }),
  route("GET /exports/audit/sample/package", {
    summary: "Download a sample's instructions as such a ZIP",
    roles: ["auditor"],
    query: sampleQuerySchema,
    async handle(request) {
      const { items, population } = await drawSample(request.actor, request.query);
      const chosen = items.map(({ id, number, fundCode }) => ({ id, number, fundCode }));
      return packageResponse(request, chosen, { ...request.query, population });
    },
  }),
];
