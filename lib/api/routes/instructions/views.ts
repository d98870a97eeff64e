import { byId } from "@/lib/api/locate";
import { route } from "@/lib/api/route";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listOf } from "@/lib/domain/platform/paged";
import {
  deleteView,
  findView,
  listViews,
  newViewSchema,
  renameView,
  savedViewSchema,
  saveView,
  viewNameSchema,
} from "@/lib/server/instructions/views/saved-views";

export const viewRoutes = [
  route("GET /views", {
    summary: "List one's own saved views of the list of instructions",
    roles: FUND_READERS,
    response: listOf(savedViewSchema),
    handle: async ({ actor }) => ({ items: await listViews(actor) }),
  }),
  route("POST /views", {
    summary: "Save the list's filters under a name",
    roles: FUND_READERS,
    body: newViewSchema,
    status: 201,
    response: savedViewSchema,
    handle: ({ caller, body }) => saveView(caller, body),
  }),
  route("PUT /views/{id}", {
    summary: "Rename a saved view",
    roles: FUND_READERS,
    locate: byId(findView),
    body: viewNameSchema,
    response: savedViewSchema,
    handle: ({ caller, params, body }) => renameView(caller, params.id.toLowerCase(), body.name),
  }),
  route("DELETE /views/{id}", {
    summary: "Delete a saved view",
    roles: FUND_READERS,
    locate: byId(findView),
    response: savedViewSchema,
    handle: ({ caller, params }) => deleteView(caller, params.id.toLowerCase()),
  }),
];
