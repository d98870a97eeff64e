import { exportRoute } from "@/lib/api/export-route";
import type { Route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { instructionTable } from "@/lib/server/exports/instruction-table";
import { instructionFilterSchema } from "@/lib/server/instructions/filter";

export const exportRoutes: Route[] = [
  exportRoute({
    path: "/exports/instructions",
    summary: "Export instructions, in columns that import again",
    duties: FUND_READERS,
    query: instructionFilterSchema.omit({ cursor: true, limit: true }),
    table: ({ actor, query, t }) => instructionTable(actor, query, t),
  }),
];
