import { z } from "zod";
import { byId } from "@/lib/api/locate";
import { wordResults } from "@/lib/api/problem";
import { decisionRoutes, proposeManyRoute, proposeRoute } from "@/lib/api/proposal-routes";
import { type Route, route } from "@/lib/api/route";
import { batchOf } from "@/lib/api/routes/platform/answers";
import { MATTER_FAMILIES, matterContentSchema } from "@/lib/domain/agreements/matters/matter";
import { FUND_READERS, PARTIES } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { PROPOSAL_STATUSES } from "@/lib/domain/platform/proposal";
import { dateText } from "@/lib/domain/platform/text";
import {
  getCourse,
  listMatters,
  matterDefinitions,
  matterFilterSchema,
  matterViewSchema,
} from "@/lib/server/agreements/matters/list-matters";
import { findMatter } from "@/lib/server/agreements/matters/matter-access";
import { matterProposals } from "@/lib/server/agreements/matters/matter-proposals";
import { matterPreviewsSchema, previewMatters } from "@/lib/server/agreements/matters/preview-matters";

const outcome = z.object({ id: z.string(), status: z.enum(PROPOSAL_STATUSES) });
const described = z.record(z.string(), z.unknown());

export const matterRoutes: Route[] = [
  route("GET /matter-kinds", {
    summary: "List the kinds of matter, each with its fields and with who proposes and confirms it",
    roles: FUND_READERS,
    response: z.object({
      items: z.array(
        z.looseObject({ name: z.string(), family: z.enum(MATTER_FAMILIES), fields: described, by: described }),
      ),
    }),
    handle: async () => ({ items: matterDefinitions() }),
  }),
  route("GET /matters", {
    summary: "List matters, newest first",
    roles: FUND_READERS,
    query: matterFilterSchema,
    response: pageOf(matterViewSchema),
    handle: ({ actor, query }) => listMatters(actor, query),
  }),
  route("GET /matters/{id}", {
    summary: "Get the course that a matter belongs to",
    roles: FUND_READERS,
    locate: byId(findMatter),
    response: z.object({
      matters: z.array(matterViewSchema),
      next: z.array(z.string()).describe("The kinds that the caller may propose next"),
    }),
    handle: ({ actor, params }) => getCourse(actor, params.id),
  }),
  route("POST /matters/preview", {
    summary: "Check matters in one fund or many, and get each one's content to sign; stores nothing",
    roles: PARTIES,
    largeBody: true,
    body: matterPreviewsSchema,
    response: batchOf({ content: matterContentSchema, answerBy: dateText.nullable() }),
    handle: async ({ caller, body, locale }) => wordResults(locale, await previewMatters(caller, body)),
  }),
  proposeRoute(matterProposals, "/funds/{code}/matters", "Propose a matter", outcome),
  proposeManyRoute(matterProposals, "/matters/batch", "matters in many funds"),
  ...decisionRoutes(matterProposals, { noun: "a matter", effect: "which puts it into effect", outcome }),
];
