import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import type { SignedAct } from "@/lib/domain/platform/signature";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import { LETTER_STATUSES, type LetterStep } from "@/lib/domain/supervision/letter";
import type { LetterDay } from "@/lib/domain/supervision/letter-course";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { linkFiles } from "@/lib/server/platform/files/link-files";
import type { Reader } from "@/lib/server/platform/reader";
import type { Write } from "@/lib/server/platform/write";

export const letterOutcomeSchema = z.object({
  id: z.string(),
  number: z.string(),
  status: z.enum(LETTER_STATUSES),
  version: z.int(),
});
export type LetterOutcome = z.output<typeof letterOutcomeSchema>;

/** Today, with the terms in force for an open fund. */
export async function letterDay(reader: Reader, fundId: string): Promise<LetterDay> {
  const { tx, now } = reader;
  const { termsId } = await tx.fund.findUniqueOrThrow({ where: { id: fundId }, select: { termsId: true } });
  return { calendar: await calendarOf(reader), terms: await termsOf(tx, termsId ?? ""), today: beijingDate(now) };
}

/** A step as the writer signed it, with its attachments shown to whoever may see the letter. */
export async function takeStep(
  w: Write<Actor>,
  letterId: string,
  { keyFingerprint }: SignedAct,
  written: Omit<LetterStep, "side" | "by" | "at" | "keyFingerprint">,
): Promise<LetterStep> {
  const hashes = written.attachments.map(({ sha256 }) => sha256);
  await linkFiles(w, hashes, { kind: "letter", id: letterId }, "attachments");
  const by = { id: w.actor.id, name: w.actor.name };
  return { ...written, side: requireSide(w.actor), by, at: toIso(w.now), keyFingerprint };
}
