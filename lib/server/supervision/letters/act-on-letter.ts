import { parse } from "@/lib/domain/platform/parse";
import { LETTER_STEP_SCHEMAS, type LetterAction } from "@/lib/domain/supervision/letter";
import { outcomeOf, permitLetterAction } from "@/lib/domain/supervision/letter-course";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write } from "@/lib/server/platform/write";
import { noteLetterStep, withBreachFlags } from "@/lib/server/supervision/breaches/breach-letters";
import { followWarning } from "@/lib/server/supervision/clearing/warned-debit";
import { findLetter } from "./letter-access";
import { letterDay, type LetterOutcome, takeStep } from "./letter-steps";

/** The recipient's reply, or the sender's re-check, report or withdrawal. */
export async function actOnLetter(
  caller: Caller,
  wanted: string,
  action: LetterAction,
  input: { signature?: string },
): Promise<LetterOutcome> {
  const { id, fundId } = await findLetter(caller.actor, wanted);
  const side = requireSide(caller.actor);
  return write(caller, [fundId], async (w) => {
    const day = await letterDay(w, fundId);
    const stored = await w.tx.letter.findUniqueOrThrow({ where: { id } });
    const [letter = stored] = await withBreachFlags(w.tx, [stored], day.today);
    const { content, number } = letter;
    const { version, text, attachments } = parse(LETTER_STEP_SCHEMAS[action], input);
    permitLetterAction(action, side, letter, version);
    const signed = await requireSignature(w, caller, { action: `letter.${action}`, content, input });
    const { changes, details } = outcomeOf(action, letter, input, day);
    const step = await takeStep(w, id, signed, { action, text, attachments, ...details });
    await w.tx.letter.update({ where: { id }, data: { ...changes, steps: [...letter.steps, step] } });
    const breaches = content.breaches && (await noteLetterStep(w, stored, step));
    const body = { content, signed, step, ...changes, ...(breaches?.length && { breaches }) };
    w.record({ log: fundId, kind: `letter.${action}`, audience: "both", subjectId: id, body });
    await followWarning(w, fundId, content, changes.status);
    return { id, number, status: changes.status ?? letter.status, version: version + 1 };
  });
}
