import { z } from "zod";
import { wordChecks } from "@/lib/api/problem";
import { type Route, route } from "@/lib/api/route";
import { wordedCheck } from "@/lib/api/routes/platform/answers";
import { revocationSchema } from "@/lib/domain/identity/views";
import { contentSchema } from "@/lib/domain/instructions/content";
import { systemInputSchema, systemInstructionSchema } from "@/lib/domain/instructions/system-instruction";
import { listOf } from "@/lib/domain/platform/paged";
import { reasonSchema, sha256Text } from "@/lib/domain/platform/text";
import {
  findSystemKey,
  listSystems,
  SYSTEM_READERS,
  systemViewSchema,
} from "@/lib/server/instructions/systems/list-systems";
import { prepareSystemInstruction } from "@/lib/server/instructions/systems/prepare-instruction";
import { sendSystemInstruction } from "@/lib/server/instructions/systems/send-instruction";
import { stopSystemKey } from "@/lib/server/instructions/systems/stop-system-key";
import { findFund } from "@/lib/server/platform/access/funds";
import { instructionAnswer } from "./answers";

export const systemRoutes: Route[] = [
  route("POST /system-instructions", {
    summary:
      "Send a complete instruction under a system's key (signed as send); the same content again changes nothing",
    roles: ["manager"],
    guardsItself: true,
    body: systemInstructionSchema,
    status: 201,
    response: instructionAnswer,
    handle: ({ caller, body }) => sendSystemInstruction(caller, body),
  }),
  route("POST /system-instructions/preview", {
    summary: "Complete an instruction into the content that a system signs; stores nothing",
    roles: ["manager"],
    locate: (actor, _params, sent) => findFund(actor, sent.fundCode),
    body: systemInputSchema,
    response: z.object({ content: contentSchema, digest: sha256Text, checks: z.array(wordedCheck) }),
    async handle({ actor, body, locale }) {
      const prepared = await prepareSystemInstruction(actor, body);
      return { ...prepared, checks: wordChecks(locale, prepared.checks) };
    },
  }),
  route("GET /system-keys", {
    summary: "List the systems that notices name, with each key's standing",
    roles: SYSTEM_READERS,
    response: listOf(systemViewSchema),
    handle: async ({ actor }) => ({ items: await listSystems(actor) }),
  }),
  route("POST /system-keys/{fingerprint}/stop", {
    summary: "Stop a system's key at once, and suspend what it sent that is not yet released",
    roles: ["managerAdmin"],
    locate: (actor, { fingerprint }) => findSystemKey(actor, fingerprint),
    body: reasonSchema,
    response: revocationSchema,
    handle: ({ caller, params, body }) => stopSystemKey(caller, params.fingerprint, body.reason),
  }),
];
