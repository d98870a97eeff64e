import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import { tableErrorSchema, wordTableErrors } from "@/lib/api/table-errors";
import { previewImport, previewQuerySchema } from "@/lib/server/imports/preview-import";

export const importRoutes: Route[] = [
  route({
    method: "POST",
    path: "/imports/preview",
    summary: "Read a spreadsheet, and give its rows and its errors by line and column. Nothing is stored",
    duties: ["manager", "custodian"],
    upload: true,
    query: previewQuerySchema,
    response: z.looseObject({ errors: z.array(tableErrorSchema) }),
    async handle({ actor, bytes, query, locale }) {
      const preview = await previewImport(actor, bytes, query);
      return { ...preview, errors: wordTableErrors(locale, preview.errors) };
    },
  }),
];
