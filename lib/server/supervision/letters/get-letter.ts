import { z } from "zod";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { fileRefSchema } from "@/lib/domain/platform/text";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { warningViewSchema } from "@/lib/domain/supervision/clearing/warning";
import {
  LETTER_ACTIONS,
  LETTER_STATUSES,
  letterStepSchema,
  noticedBreachSchema,
} from "@/lib/domain/supervision/letter";
import { flagsOf, openLetterActions } from "@/lib/domain/supervision/letter-course";
import type { Letter as LetterRow } from "@/lib/server/generated/prisma/client";
import { formerNameAt, formerNamesOf } from "@/lib/server/platform/access/former-names";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { db, now } from "@/lib/server/platform/runtime";
import { withBreachFlags } from "@/lib/server/supervision/breaches/breach-letters";
import { findLetter } from "./letter-access";

export const letterViewSchema = z.object({
  id: z.string(),
  number: z.string(),
  digest: z.string().describe("SHA-256 of the RFC 8785 form of `content`"),
  version: z.int(),
  status: z.enum(LETTER_STATUSES),
  content: z.object({
    installation: z.string(),
    id: z.string(),
    fundCode: z.string(),
    instructionId: z.string().nullable(),
    from: z.enum(PARTIES),
    subject: z.string(),
    text: z.string(),
    breach: z.boolean(),
    cureDays: z.int(),
    breaches: z.array(noticedBreachSchema).optional(),
    clearing: warningViewSchema.optional(),
    attachments: z.array(fileRefSchema),
  }),
  fundName: z.string(),
  senderName: z.string(),
  recipientName: z.string(),
  recipientAbsent: z.boolean().describe("The recipient has not joined, so the letter goes as its PDF"),
  instruction: z.object({ id: z.string(), number: z.string() }).nullable(),
  clause: z.string(),
  sentAt: z.string(),
  replyBy: z.string(),
  cureBy: z.string().describe("Of several breaches, the earliest"),
  replyOverdue: z.boolean(),
  cureOverdue: z.boolean(),
  reportDue: z.boolean(),
  reported: z.boolean(),
  steps: z.array(letterStepSchema).describe("Oldest first; the first is its sending"),
  actions: z.array(z.enum(LETTER_ACTIONS)).describe("What the caller may do with it"),
});
export type LetterView = z.output<typeof letterViewSchema>;

export async function letterViews(actor: Actor, letters: LetterRow[]): Promise<LetterView[]> {
  if (letters.length === 0) return [];
  const ids = letters.flatMap(({ fundId, senderId, recipientId }) => [fundId, senderId, recipientId]);
  const named = { where: { id: { in: [...new Set(ids)] } }, select: { id: true, name: true } as const };
  const about = { id: { in: letters.flatMap(({ instructionId }) => instructionId ?? []) } };
  const [former, funds, parties, instructions] = await Promise.all([
    formerNamesOf(db(), [...new Set(letters.map(({ fundId }) => fundId))]),
    db().fund.findMany(named),
    db().organisation.findMany({ ...named, select: { ...named.select, keptById: true } }),
    db().instruction.findMany({
      where: { ...about, AND: await visibleInstructions(actor) },
      select: { id: true, number: true },
    }),
  ]);
  const names = new Map([...funds, ...parties].map(({ id, name }) => [id, name]));
  const side = sideOf(actor);
  const today = beijingDate(now());
  return (await withBreachFlags(db(), letters, today)).map((letter) => {
    const { id, number, digest, status, content, clause, replyBy, cureBy, steps } = letter;
    return {
      ...{ id, number, digest, status, content, clause, replyBy, cureBy, steps },
      ...flagsOf(letter, today),
      version: steps.length,
      fundName: formerNameAt(former, letter.fundId, letter.sentAt) ?? names.get(letter.fundId) ?? "",
      senderName: names.get(letter.senderId) ?? "",
      recipientName: names.get(letter.recipientId) ?? "",
      recipientAbsent: parties.some((party) => party.id === letter.recipientId && party.keptById !== null),
      instruction: instructions.find((instruction) => instruction.id === letter.instructionId) ?? null,
      sentAt: toIso(letter.sentAt),
      actions: side ? openLetterActions(side, letter) : [],
    };
  });
}

export async function getLetter(actor: Actor, id: string): Promise<LetterView> {
  const [view] = await letterViews(actor, [await findLetter(actor, id)]);
  if (!view) throw notFound();
  return view;
}
