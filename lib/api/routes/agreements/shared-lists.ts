import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { type Route, route } from "@/lib/api/route";
import { sharedListDraftSchema } from "@/lib/domain/agreements/lists/shared-list";
import { listOf } from "@/lib/domain/platform/paged";
import { findSharedList, listSharedLists, sharedListSchema } from "@/lib/server/agreements/lists/shared/list-shared";
import {
  previewSharedList,
  removeSharedList,
  savedListSchema,
  saveSharedList,
  sharedPlanSchema,
} from "@/lib/server/agreements/lists/shared/save-shared";
import { db } from "@/lib/server/platform/runtime";

export const sharedListRoutes: Route[] = [
  route("GET /shared-lists", {
    summary: "List your shared lists, with how far each fund has followed",
    roles: ["manager"],
    response: listOf(sharedListSchema),
    handle: async ({ actor }) => ({ items: await listSharedLists(db(), actor) }),
  }),
  route("POST /shared-lists/preview", {
    summary: "Work out the change that each fund needs to follow a shared list; stores nothing",
    roles: ["manager"],
    body: sharedListDraftSchema,
    response: sharedPlanSchema,
    handle: ({ actor, body }) => previewSharedList(actor, body),
  }),
  route("POST /shared-lists", {
    summary: "Save a shared list's lines and funds. No fund's list changes until its own change is confirmed",
    roles: ["manager"],
    body: sharedListDraftSchema,
    response: savedListSchema,
    handle: ({ caller, body }) => saveSharedList(caller, body),
  }),
  route("DELETE /shared-lists/{id}", {
    summary: "Stop sharing a list. Its funds keep their entries",
    roles: ["managerAdmin"],
    locate: byId(findSharedList),
    response: z.object({ id: z.string() }),
    handle: ({ caller, params }) => removeSharedList(caller, params.id),
  }),
];
