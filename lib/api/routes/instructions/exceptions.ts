import { z } from "zod";
import { wordChecks } from "@/lib/api/problem";
import { type Route, route } from "@/lib/api/route";
import { FAULT_RESPONSES, FAULTS } from "@/lib/domain/instructions/exceptions/faults";
import { messageDraftSchema, messageSchema } from "@/lib/domain/instructions/exceptions/message";
import { actionRequestSchema } from "@/lib/domain/instructions/request";
import { FUND_READERS, PARTIES } from "@/lib/domain/platform/actor";
import { listOf } from "@/lib/domain/platform/paged";
import { correctInstruction, CORRECTORS } from "@/lib/server/instructions/exceptions/correct-instruction";
import { faultGuidanceOf } from "@/lib/server/instructions/exceptions/fault-guidance";
import { cashLineSchema, getCashLine } from "@/lib/server/instructions/exceptions/get-cash-line";
import { correctionSchema, getCorrections } from "@/lib/server/instructions/exceptions/get-corrections";
import { KEEPERS, listMessages, postMessage } from "@/lib/server/instructions/exceptions/messages";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { getInstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";

const guidanceSchema = z.object({
  fault: z.enum(FAULTS),
  response: z.enum(FAULT_RESPONSES),
  suggested: z.enum(["suspend", "reject"]),
  clause: z.string(),
  failures: z.array(z.looseObject({ check: z.string(), code: z.string() })),
  reported: z.boolean(),
});

export const exceptionRoutes: Route[] = [
  route("GET /instructions/{id}/line", {
    summary: "Read an open instruction's shortfall, and what is ahead of it in line",
    roles: PARTIES,
    response: z.object({ line: cashLineSchema.nullable() }),
    handle: async ({ actor, params }) => ({ line: await getCashLine(actor, params.id) }),
  }),
  route("POST /instructions/{id}/keep", {
    summary: "Tell the custodian that an instruction short of money is to be kept",
    roles: KEEPERS,
    body: messageDraftSchema,
    status: 201,
    response: messageSchema,
    handle: ({ caller, params, body }) => postMessage(caller, params.id, "keep", body),
  }),
  route("POST /instructions/{id}/correct", {
    summary: "Copy an unpaid instruction to a linked draft, cancelling it first if it is open (signed as cancel)",
    roles: CORRECTORS,
    guardsItself: true,
    body: actionRequestSchema.pick({ version: true, reason: true, signature: true }),
    status: 201,
    response: z.looseObject({ id: z.string(), number: z.string(), version: z.int() }).describe("The new draft"),
    handle: ({ caller, params, body }) => correctInstruction(caller, params.id, body),
  }),
  route("GET /instructions/{id}/corrections", {
    summary: "Read what an instruction corrects and what corrects it, with the differences",
    roles: FUND_READERS,
    response: listOf(correctionSchema),
    handle: async ({ actor, params }) => ({
      items: await getCorrections(actor, await getInstruction(actor, params.id)),
    }),
  }),
  route("GET /instructions/{id}/faults", {
    summary: "Read whether the terms suggest suspending or rejecting an open instruction, for each kind of fault",
    roles: FUND_READERS,
    response: listOf(guidanceSchema),
    handle: async ({ actor, params, locale }) => ({
      items: faultGuidanceOf(await getInstructionDetail(actor, params.id)).map((guidance) => ({
        ...guidance,
        failures: wordChecks(locale, guidance.failures),
      })),
    }),
  }),
  route("GET /instructions/{id}/messages", {
    summary: "List both sides' messages on an instruction, oldest first",
    roles: FUND_READERS,
    response: listOf(messageSchema),
    handle: async ({ actor, params }) => ({ items: await listMessages(actor, params.id) }),
  }),
  route("POST /instructions/{id}/messages", {
    summary: "Write to the other side about a sent instruction",
    roles: PARTIES,
    body: messageDraftSchema,
    status: 201,
    response: messageSchema,
    handle: ({ caller, params, body }) => postMessage(caller, params.id, "note", body),
  }),
];
