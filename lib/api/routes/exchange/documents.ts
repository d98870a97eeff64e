import { z } from "zod";
import { fileResponse, streamResponse } from "@/lib/api/file-response";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { type Actor, FUND_READERS } from "@/lib/domain/platform/actor";
import { DEFAULT_LOCALE, type Locale, LOCALES } from "@/lib/i18n/types";
import { findMatter } from "@/lib/server/agreements/matters/matter-access";
import { findNotice } from "@/lib/server/agreements/notices/access";
import { findBalance } from "@/lib/server/cash/balance-confirmations/balance-access";
import { balanceFilterSchema } from "@/lib/server/cash/balance-confirmations/list-balances";
import type { DocumentKind, ListFilter, ListKind } from "@/lib/server/exchange/documents/print-document";
import { findReceipt, receiptFilterSchema } from "@/lib/server/exchange/receipts/find-receipts";
import { listReceipts, receiptListQuerySchema, receiptListSchema } from "@/lib/server/exchange/receipts/list-receipts";
import { printScopeSchema } from "@/lib/server/exchange/receipts/print-scope";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { opinionFilterSchema } from "@/lib/server/supervision/due/list-due";
import { findLetter } from "@/lib/server/supervision/letters/letter-access";

type Finder = (actor: Actor, id: string) => Promise<unknown>;

export const inLanguage = { lang: z.enum(LOCALES).default(DEFAULT_LOCALE).describe("The language of the labels") };

function pdfRoute(kind: DocumentKind, path: string, find: Finder, summary: string): Route {
  return route(`GET ${path as "{id}"}`, {
    summary,
    roles: FUND_READERS,
    locate: byId(find),
    query: z.object(inLanguage),
    async handle({ actor, params, query }) {
      const { printDocument } = await import("@/lib/server/exchange/documents/print-document");
      const { name, bytes } = await printDocument(actor, kind, params.id, query.lang);
      return fileResponse({ bytes, mediaType: "application/pdf" }, name);
    },
  });
}

function listPdfRoute<Kind extends ListKind>(
  kind: Kind,
  filter: z.ZodObject & z.ZodType<ListFilter<Kind>>,
  summary: string,
): Route {
  return route(`GET /prints/${kind as string}`, {
    summary,
    roles: FUND_READERS,
    query: filter.extend(inLanguage),
    async handle({ actor, query }) {
      const { printList } = await import("@/lib/server/exchange/documents/print-document");
      const { lang: language, ...asked } = query as { lang: Locale };
      const { name, chunks } = await printList(actor, kind, asked as ListFilter<Kind>, language);
      return streamResponse(chunks, "application/pdf", name);
    },
  });
}

export const documentRoutes: Route[] = [
  pdfRoute("instruction", "/instructions/{id}/pdf", findInstruction, "Get an instruction as a PDF of the paper form"),
  pdfRoute("receipt", "/instructions/{id}/receipt", findInstruction, "Get the custodian's stamped receipt as a PDF"),
  pdfRoute("notice", "/notices/{id}/pdf", findNotice, "Get an authorisation notice as a PDF"),
  pdfRoute("letter", "/letters/{id}/pdf", findLetter, "Get a letter and its replies as a PDF"),
  pdfRoute("balance", "/balance-confirmations/{id}/pdf", findBalance, "Get a balance confirmation as a PDF"),
  pdfRoute("opinion", "/matters/{id}/opinion", findMatter, "Get the custodian's signed opinion on a report as a PDF"),
  listPdfRoute("opinions", opinionFilterSchema, "Get the opinions on one period's reports as one PDF"),
  route("GET /receipts", {
    summary: "List the movements in and out of every account, each with its receipt's number",
    roles: FUND_READERS,
    query: receiptListQuerySchema,
    response: receiptListSchema,
    handle: ({ actor, query }) => listReceipts(actor, query),
  }),
  pdfRoute("entry-receipt", "/receipts/{id}/pdf", findReceipt, "Get a movement's receipt as a PDF, by its number"),
  listPdfRoute("receipts", receiptFilterSchema, "Get the receipts of a day or a period as one PDF"),
  listPdfRoute(
    "account-statements",
    printScopeSchema,
    "Get accounts' statements, by default of this month, as one PDF",
  ),
  listPdfRoute("reconciliations", printScopeSchema, "Get the reconciliation sheets of a day or a period as one PDF"),
  listPdfRoute("balance-confirmations", balanceFilterSchema, "Get the signed balance confirmations as one PDF"),
];
