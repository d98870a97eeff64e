import { wordResults } from "@/lib/api/problem";
import { type Route, route } from "@/lib/api/route";
import { batchOf } from "@/lib/api/routes/platform/answers";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listOf, pageOf } from "@/lib/domain/platform/paged";
import { CHECKLIST_SIGNERS } from "@/lib/domain/supervision/checklists/checklist";
import { dueChecklistSchema, listDueChecklists } from "@/lib/server/supervision/checklists/due-checklists";
import {
  checklistFilterSchema,
  checklistViewSchema,
  listChecklists,
} from "@/lib/server/supervision/checklists/list-checklists";
import {
  checklistOutcomeSchema,
  signChecklists,
  signChecklistsSchema,
} from "@/lib/server/supervision/checklists/sign-checklists";

export const checklistRoutes: Route[] = [
  route("GET /checklists", {
    summary: "List signed checklists of the limits that take judgement, the latest period first",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: checklistFilterSchema,
    response: pageOf(checklistViewSchema),
    handle: ({ actor, query }) => listChecklists(actor, query),
  }),
  route("GET /checklists/due", {
    summary: "List the checklists that are yet to be signed, each with the funds that share it",
    roles: ["custodian"],
    response: listOf(dueChecklistSchema),
    handle: async ({ actor }) => ({ items: await listDueChecklists(actor) }),
  }),
  route("POST /checklists/sign", {
    summary:
      "Sign or correct many funds' checklists, each signed as checklist.sign; a refused one leaves the rest done",
    roles: CHECKLIST_SIGNERS,
    largeBody: true,
    body: signChecklistsSchema,
    response: batchOf(checklistOutcomeSchema.shape),
    handle: async ({ caller, body, locale }) => wordResults(locale, await signChecklists(caller, body)),
  }),
];
