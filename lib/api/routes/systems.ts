import { z } from "zod";
import { wordedCheck } from "@/lib/api/answers/common";
import { contentAnswer, instructionAnswer } from "@/lib/api/answers/instructions";
import { wordChecks } from "@/lib/api/problem";
import { type Route, route } from "@/lib/api/route";
import { systemInputSchema, systemInstructionSchema } from "@/lib/domain/connections/system-instruction";
import { listOf } from "@/lib/domain/paged";
import { revocationSchema } from "@/lib/domain/people/views";
import { reasonSchema, sha256Text } from "@/lib/domain/text";
import { findFund } from "@/lib/server/access/funds";
import { findSystemKey, listSystems, SYSTEM_READERS, systemViewSchema } from "@/lib/server/systems/list-systems";
import { prepareSystemInstruction } from "@/lib/server/systems/prepare-instruction";
import { sendSystemInstruction } from "@/lib/server/systems/send-instruction";
import { stopSystemKey } from "@/lib/server/systems/stop-system-key";

export const systemRoutes: Route[] = [
  route({
    method: "POST",
    path: "/system-instructions",
    summary:
      "Send a complete instruction under a system's key (signed as send); the same content again changes nothing",
    duties: ["manager"],
    guardsItself: true,
    body: systemInstructionSchema,
    status: 201,
    response: instructionAnswer,
    handle: ({ caller, body }) => sendSystemInstruction(caller, body),
  }),
  route({
    method: "POST",
    path: "/system-instructions/preview",
    summary: "Complete an instruction into the content that a system signs; stores nothing",
    duties: ["manager"],
    locate: (actor, _params, sent) => findFund(actor, sent.fundCode),
    body: systemInputSchema,
    response: z.object({ content: contentAnswer, digest: sha256Text, checks: z.array(wordedCheck) }),
    async handle({ actor, body, locale }) {
      const prepared = await prepareSystemInstruction(actor, body);
      return { ...prepared, checks: wordChecks(locale, prepared.checks) };
    },
  }),
  route({
    method: "GET",
    path: "/system-keys",
    summary: "List the systems that notices name, with each key's standing",
    duties: SYSTEM_READERS,
    response: listOf(systemViewSchema),
    handle: async ({ actor }) => ({ items: await listSystems(actor) }),
  }),
  route({
    method: "POST",
    path: "/system-keys/{fingerprint}/stop",
    summary: "Stop a system's key at once, and suspend what it sent that is not yet released",
    duties: ["managerAdmin"],
    locate: (actor, { fingerprint }) => findSystemKey(actor, fingerprint),
    body: reasonSchema,
    response: revocationSchema,
    handle: ({ caller, params, body }) => stopSystemKey(caller, params.fingerprint, body.reason),
  }),
];
