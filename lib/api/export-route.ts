import { z } from "zod";
import type { Asked } from "@/lib/domain/platform/period";
import type { ExportTable } from "@/lib/formats/export/table";
import { SPREADSHEET_TYPE } from "@/lib/formats/export/workbook-parts";
import { writeCsv } from "@/lib/formats/export/write-csv";
import { writeXlsx } from "@/lib/formats/export/write-xlsx";
import { exportWordsIn } from "@/lib/i18n/export-words";
import { type Words, wordsIn } from "@/lib/i18n/words";
import { stateFilters } from "@/lib/server/exchange/exports/state-filters";
import { findLeftOut } from "@/lib/server/platform/access/left-out";
import { recordAuditorAccess } from "@/lib/server/platform/access/record-auditor-access";
import { exportResponse } from "./left-out";
import { type GuardedRoute, type Route, route, type RouteRequest } from "./route";

const WRITERS = {
  csv: { write: writeCsv, mediaType: "text/csv; charset=utf-8" },
  xlsx: { write: writeXlsx, mediaType: `${SPREADSHEET_TYPE}.sheet` },
};
const formatSchema = z.enum(["csv", "xlsx"]).default("xlsx");

type Guards<Path extends string> = Pick<GuardedRoute<Path, z.ZodType, z.ZodType>, "summary" | "roles" | "locate">;

/** `defaults` are filters that the list took for itself, to be stated with those given. */
type AskedTable<Row> = ExportTable<Row> & { defaults?: Asked };

interface ExportRoute<Path extends string, Query extends z.ZodObject, Row> extends Guards<Path> {
  /** The list's own filters; `format` is added to them. */
  query: Query;
  /**
   * What the file says of itself. By default, its filters and the days that an auditor's grants left out. `filters` is
   * for a list that grants never cut short, and `nothing` for a blank template.
   */
  states?: "filters" | "nothing";
  table: (
    request: Omit<RouteRequest<Path, unknown, z.output<Query>>, "upload"> & { t: Words },
  ) => AskedTable<Row> | Promise<AskedTable<Row>>;
}

/** Reads the first page at once, so that a refusal is an answer and not a broken file. */
async function begun<Row>(pages: ExportTable<Row>["pages"]): Promise<AsyncGenerator<readonly Row[]>> {
  const rest = (async function* () {
    yield* pages;
  })();
  const first = await rest.next();
  return (async function* () {
    if (!first.done) yield first.value;
    yield* rest;
  })();
}

/** Puts an auditor's export in their firm's log, with its address. */
export function recordExport({ actor, request }: Pick<RouteRequest, "actor" | "request">, what: string): Promise<void> {
  const { pathname, search } = new URL(request.url);
  return recordAuditorAccess(actor, { action: "export", what, detail: { path: pathname + search } });
}

/** A GET route that streams a whole list as a workbook or as CSV. */
export function exportRoute<Path extends string, Query extends z.ZodObject, Row>(
  address: `GET ${Path}`,
  { query, table, states, ...guards }: ExportRoute<NoInfer<Path>, Query, Row>,
): Route {
  return route<Path, z.ZodType, z.ZodObject>(address, {
    ...guards,
    query: (query as z.ZodObject).safeExtend({ format: formatSchema }),
    async handle(request) {
      const { format, ...filter } = request.query as { format: keyof typeof WRITERS };
      const list = await table({ ...request, query: filter as z.output<Query>, t: exportWordsIn(request.locale) });
      const { write, mediaType } = WRITERS[format];
      const asked = { ...request.params, ...filter, ...list.defaults };
      const leftOut = states ? [] : await findLeftOut(request.actor, asked);
      const t = wordsIn(request.locale);
      const statement =
        states === "nothing" ? undefined : await stateFilters(request.actor, list.title, asked, leftOut, t);
      const chunks = write({ ...list, statement, pages: await begun(list.pages) });
      await recordExport(request, "list");
      return exportResponse(chunks, { mediaType, title: list.title, extension: format }, leftOut, t);
    },
  });
}
