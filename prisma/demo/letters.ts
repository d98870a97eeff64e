import { randomUUID } from "node:crypto";
import {
  type LetterAction,
  letterContentOf,
  type LetterDraft,
  letterDraftSchema,
} from "@/lib/domain/supervision/letter";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { runtime } from "@/lib/server/platform/runtime";
import { actOnLetter } from "@/lib/server/supervision/letters/act-on-letter";
import { getLetter } from "@/lib/server/supervision/letters/get-letter";
import { sendLetter } from "@/lib/server/supervision/letters/send-letter";
import type { Stage } from "./stage";

type SampleLetter = Omit<LetterDraft, "id">;

/** A new letter's body, as that person's browser would sign it. */
export async function signedLetter(stage: Stage, username: string, sample: SampleLetter): Promise<LetterDraft> {
  const draft = { id: randomUUID(), ...sample };
  const { actor } = await stage.caller(username);
  const place = { installation: runtime().installationId, from: requireSide(actor) };
  return stage.signed(username, "letter.send", letterContentOf(letterDraftSchema.parse(draft), place), draft);
}

export async function writeLetter(stage: Stage, username: string, sample: SampleLetter): Promise<string> {
  return (await sendLetter(await stage.caller(username), await signedLetter(stage, username, sample))).id;
}

export type LetterMove = [username: string, action: LetterAction, body: object];

export async function moveLetter(stage: Stage, id: string, [username, action, body]: LetterMove): Promise<void> {
  const caller = await stage.caller(username);
  const { content, version } = await getLetter(caller.actor, id);
  await actOnLetter(
    caller,
    id,
    action,
    await stage.signed(username, `letter.${action}`, content, { version, ...body }),
  );
}
