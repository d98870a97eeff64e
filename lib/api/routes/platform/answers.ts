import { z } from "zod";
import { id } from "@/lib/domain/platform/shapes";

export const params = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]));

export const checkResult = z.object({
  check: z.string(),
  outcome: z.enum(["pass", "warning", "failure"]),
  code: z.string().describe("A warning is acknowledged by this code"),
  evidence: params,
  clause: z.string().describe("The agreement's clause"),
  field: z.string().optional(),
  instructionId: id.optional(),
});
export const wordedCheck = checkResult.extend({ message: z.string() });

export const wordedField = z.object({
  field: z.string().describe("A dotted path into the request"),
  code: z.string(),
  params: params.optional(),
  message: z.string(),
});

export const problemAnswer = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string().describe("Stable: what a program should test"),
  detail: z.string().describe("For people, in the language of Accept-Language"),
  fields: z.array(wordedField).optional(),
  warnings: z.array(wordedCheck).optional(),
  failures: z.array(wordedCheck).optional(),
});

export const batchOf = (done: z.ZodRawShape): z.ZodType =>
  z.object({
    results: z.array(
      z.discriminatedUnion("ok", [
        z.object({ id: z.string(), ok: z.literal(true), ...done }),
        problemAnswer.omit({ type: true, title: true }).extend({ id: z.string(), ok: z.literal(false) }),
      ]),
    ),
  });
