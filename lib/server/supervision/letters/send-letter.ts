import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import {
  type LetterContent,
  letterContentOf,
  type LetterDraft,
  letterDraftSchema,
} from "@/lib/domain/supervision/letter";
import { datesOf } from "@/lib/domain/supervision/letter-course";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { Caller } from "@/lib/server/platform/caller";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { noteLetterSent } from "@/lib/server/supervision/breaches/breach-letters";
import { expectWarnedDebit } from "@/lib/server/supervision/clearing/warned-debit";
import { letterDay, type LetterOutcome, takeStep } from "./letter-steps";

async function vet({ tx }: Write, fundId: string, { id, instructionId }: LetterContent): Promise<void> {
  await requireFreeSubject(tx, "letter", id);
  if (
    instructionId &&
    !(await tx.instruction.count({ where: { id: instructionId, fundId, receivedAt: { not: null } } }))
  )
    throw refusal("LETTER_INSTRUCTION", {}, "instructionId");
}

/** Either party gives the other written notice of a breach. */
export async function sendLetter(caller: Caller, input: LetterDraft): Promise<LetterOutcome> {
  const { id: fundId, code, managerId, custodianId } = await findFund(caller.actor, input.fundCode);
  const from = requireSide(caller.actor);
  return write(caller, [fundId], async (w) => {
    const content = letterContentOf(parse(letterDraftSchema, input), { installation: w.installationId, from });
    const { id, instructionId, text, attachments } = content;
    const signed = await requireSignature(w, caller, { action: "letter.send", content, input });
    await vet(w, fundId, content);
    const day = await letterDay(w, fundId);
    const dates = datesOf(content, day);
    const year = day.today.slice(0, 4);
    const earlier = await w.tx.letter.count({ where: { fundId, sentDate: { startsWith: year } } });
    const number = `${code}-L${year}-${String(earlier + 1).padStart(3, "0")}`;
    const step = await takeStep(w, id, signed, { action: "send", number, text, attachments });
    const [senderId, recipientId] = from === "manager" ? [managerId, custodianId] : [custodianId, managerId];
    const status = "awaiting-reply";
    await w.tx.letter.create({
      data: {
        ...{ id, fundId, senderId, recipientId, instructionId, number, status, ...dates },
        content: { ...content },
        digest: signed.digest,
        clause: day.terms.clauses.letters,
        sentAt: w.now,
        steps: [step],
      },
    });
    if (content.breaches) await noteLetterSent(w, fundId, { number, content }, day);
    const body = { content, signed, number, ...dates };
    w.record({ log: fundId, kind: "letter.send", audience: "both", subjectId: id, body });
    await expectWarnedDebit(w, fundId, content);
    return { id, number, status, version: 1 };
  });
}
