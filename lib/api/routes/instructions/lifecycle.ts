import { z } from "zod";
import { wordChecks, wordFields, wordResults } from "@/lib/api/problem";
import { route } from "@/lib/api/route";
import { batchOf } from "@/lib/api/routes/platform/answers";
import { instructionInputSchema } from "@/lib/domain/instructions/input";
import { actionRequestSchema } from "@/lib/domain/instructions/request";
import { totalsByCurrency } from "@/lib/domain/instructions/totals";
import { FUND_READERS, PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { FLOWS } from "@/lib/domain/platform/instruction-types";
import { listOf, MAX_BATCH_ITEMS, pageOf } from "@/lib/domain/platform/paged";
import { momentText } from "@/lib/domain/platform/text";
import { actOnInstruction } from "@/lib/server/instructions/lifecycle/act-on-instruction";
import { actOnInstructions } from "@/lib/server/instructions/lifecycle/act-on-instructions";
import { createInstruction } from "@/lib/server/instructions/lifecycle/create-instruction";
import { instructionFilterSchema } from "@/lib/server/instructions/queries/filter";
import { deadlineRequestSchema, getDeadline } from "@/lib/server/instructions/queries/get-deadline";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { getInstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";
import { listEvents } from "@/lib/server/instructions/queries/list-events";
import { listInstructions } from "@/lib/server/instructions/queries/list-instructions";
import { previewInstruction } from "@/lib/server/instructions/queries/preview-instruction";
import { matchesMoreThan, totalInstructions } from "@/lib/server/instructions/queries/total-instructions";
import { findFund } from "@/lib/server/platform/access/funds";
import {
  checksAnswer,
  instructionAnswer,
  instructionEventAnswer,
  listedInstructionAnswer,
  previewAnswer,
} from "./answers";

const currencyTotal = z.object({ currency: z.string(), count: z.int(), amount: z.string() });

const batchSchema = z.object({
  items: z
    .array(z.looseObject({ id: z.string().max(64), action: z.string().max(40) }))
    .min(1)
    .max(MAX_BATCH_ITEMS),
});

export const instructionRoutes = [
  route("POST /instructions", {
    summary: "Create a draft",
    roles: ["maker"],
    guardsItself: true,
    body: instructionInputSchema,
    status: 201,
    response: instructionAnswer,
    handle: ({ caller, body }) => createInstruction(caller, body),
  }),
  route("GET /instructions", {
    summary: "List instructions",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: instructionFilterSchema.extend({
      totals: z.enum(["true", "false"]).optional().describe("With false, `totals` is left out, which is quicker"),
    }),
    response: pageOf(listedInstructionAnswer).extend({
      totals: z.array(currencyTotal).optional().describe("Over all pages, and of all flows together"),
    }),
    async handle({ actor, query: { totals, ...filter } }) {
      const page = await listInstructions(actor, filter);
      return totals === "false" ? page : { ...page, totals: totalsByCurrency(await totalInstructions(actor, filter)) };
    },
  }),
  route("GET /instructions/totals", {
    summary: "Add up a list of instructions by flow and currency",
    statesLeftOut: true,
    roles: FUND_READERS,
    query: instructionFilterSchema.omit({ cursor: true, limit: true }).extend({
      most: z.coerce.number().int().min(1).max(1_000_000).optional().describe("Add up no more than this many"),
    }),
    response: z.object({
      totals: z
        .array(currencyTotal.extend({ flow: z.enum(FLOWS) }))
        .nullable()
        .describe("Null if more than `most` match"),
    }),
    handle: async ({ actor, query: { most, ...filter } }) => ({
      totals: most && (await matchesMoreThan(actor, filter, most)) ? null : await totalInstructions(actor, filter),
    }),
  }),
  route("POST /instructions/preview", {
    summary: "Give the deadline, cash and checks of an instruction being typed; stores nothing",
    roles: ["maker"],
    locate: (actor, _params, sent) => findFund(actor, sent.fundCode),
    body: z.looseObject({ fundCode: z.string() }),
    response: previewAnswer,
    handle: async ({ actor, body, locale }) => {
      const preview = await previewInstruction(actor, body);
      return { ...preview, fields: wordFields(locale, preview.fields), checks: wordChecks(locale, preview.checks) };
    },
  }),
  route("POST /instructions/batch", {
    summary: "Take many actions in order; a refused item leaves the rest done",
    roles: "anyone",
    body: batchSchema,
    response: batchOf({ instruction: instructionAnswer }),
    handle: async ({ caller, body, locale }) => wordResults(locale, await actOnInstructions(caller, body.items)),
  }),
  route("GET /instructions/{id}", {
    summary: "Read an instruction",
    roles: FUND_READERS,
    guardsItself: true,
    response: instructionAnswer,
    handle: ({ actor, params }) => getInstruction(actor, params.id),
  }),
  route("GET /instructions/{id}/events", {
    summary: "Read who did what, when and why, oldest first",
    roles: FUND_READERS,
    guardsItself: true,
    response: listOf(instructionEventAnswer),
    handle: async ({ actor, params }) => ({ items: await listEvents(actor, params.id) }),
  }),
  route("GET /instructions/{id}/checks", {
    summary: "Read an instruction's checks, and the actions open to the caller",
    roles: FUND_READERS,
    response: checksAnswer,
    handle: async ({ actor, params, locale }) => {
      const { checks, actions } = await getInstructionDetail(actor, params.id);
      return { items: wordChecks(locale, checks.results), actions };
    },
  }),
  route("POST /instructions/{id}/{action}", {
    summary: "Take one action of the lifecycle",
    roles: PAYMENT_STAFF,
    guardsItself: true,
    body: actionRequestSchema,
    response: instructionAnswer,
    handle: ({ caller, params, body }) => actOnInstruction(caller, params.id, params.action, body),
  }),
  route("POST /deadlines", {
    summary: "Compute a deadline by a fund's terms or by given ones, for any date",
    roles: "anyone",
    locate: async (actor, _params, { fundCode }) => typeof fundCode === "string" && findFund(actor, fundCode),
    body: deadlineRequestSchema,
    response: z.object({ deadline: momentText }),
    handle: ({ actor, body }) => getDeadline(actor, body),
  }),
];
