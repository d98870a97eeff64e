import { z } from "zod";
import { fileResponse } from "@/lib/api/file-response";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { type Actor, FUND_READERS } from "@/lib/domain/platform/actor";
import { DEFAULT_LOCALE, LOCALES } from "@/lib/i18n/types";
import { findNotice } from "@/lib/server/agreements/notices/access";
import type { DocumentKind } from "@/lib/server/exchange/documents/print-document";
import { findInstruction } from "@/lib/server/platform/access/instructions";
import { findLetter } from "@/lib/server/supervision/letters/letter-access";

type Finder = (actor: Actor, id: string) => Promise<unknown>;

function pdfRoute(kind: DocumentKind, path: string, find: Finder, summary: string): Route {
  return route(`GET ${path as "{id}"}`, {
    summary,
    roles: FUND_READERS,
    locate: byId(find),
    query: z.object({ lang: z.enum(LOCALES).default(DEFAULT_LOCALE).describe("The language of the labels") }),
    async handle({ actor, params, query }) {
      const { printDocument } = await import("@/lib/server/exchange/documents/print-document");
      const { name, bytes } = await printDocument(actor, kind, params.id, query.lang);
      return fileResponse({ bytes, mediaType: "application/pdf" }, name);
    },
  });
}

export const documentRoutes: Route[] = [
  pdfRoute("instruction", "/instructions/{id}/pdf", findInstruction, "Get an instruction as a PDF of the paper form"),
  pdfRoute("receipt", "/instructions/{id}/receipt", findInstruction, "Get the custodian's stamped receipt as a PDF"),
  pdfRoute("notice", "/notices/{id}/pdf", findNotice, "Get an authorisation notice as a PDF"),
  pdfRoute("letter", "/letters/{id}/pdf", findLetter, "Get a letter and its replies as a PDF"),
];
