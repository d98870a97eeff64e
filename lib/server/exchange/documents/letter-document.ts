import { nameLimit, type Say as LimitWords } from "@/lib/domain/agreements/limits/describe-limit";
import type { Actor } from "@/lib/domain/platform/actor";
import type { LetterStep } from "@/lib/domain/supervision/letter";
import { cureDateOf } from "@/lib/domain/supervision/letter-course";
import type { Block } from "@/lib/formats/pdf/sheet";
import { listBreaches } from "@/lib/server/supervision/breaches/list-breaches";
import { getLetter, type LetterView } from "@/lib/server/supervision/letters/get-letter";
import { type Composer, fields, fileRows, joined, moment, type Say } from "./document";

function stepBlocks(say: Say, { content, senderName, recipientName }: LetterView, step: LetterStep): Block[] {
  const { action, number, finding, report, text } = step;
  const heading = joined(say(`letters.steps.${action}`), number, finding && say(`letters.findings.${finding}`));
  return [
    { heading: action === "send" ? content.subject : heading },
    ...(report ? [{ paragraph: joined(report.regulator, report.reportedOn, report.reference) }] : []),
    ...(text ? [{ paragraph: text }] : []),
    ...fileRows(say("letters.attachments"), step.attachments),
    fields(
      [say("letters.from"), step.side === content.from ? senderName : recipientName],
      [say("documents.signedBy"), `${step.by.name} ${moment(step.at)}`],
    ),
  ];
}

async function breachBlocks(actor: Actor, say: Say, { id, content }: LetterView): Promise<Block[]> {
  if (!content.breaches) return [];
  const dates = new Map(content.breaches.map((breach) => [breach.id, breach.cureBy]));
  const rows = (await listBreaches(actor, { letter: id })).items.map(({ id, number, limit, first }) =>
    fields(
      [say("breaches.one"), joined(number, nameLimit(limit, say as LimitWords), first.name)],
      [say("letters.cureBy"), dates.get(id) ?? say("breaches.undated")],
    ),
  );
  return [{ heading: say("breaches.inLetter") }, ...rows];
}

/** A 提示函, followed by its replies and whatever else has been done about it. */
export const composeLetter: Composer = async ({ actor, say }, id) => {
  const letter = await getLetter(actor, id);
  const { number, digest, content, status } = letter;
  const blocks = [
    fields([say("letters.to"), letter.recipientName, "strong"]),
    fields([say("letters.instruction"), letter.instruction?.number], [say("letters.clause"), letter.clause]),
    fields([say("letters.replyBy"), letter.replyBy], [say("letters.cureBy"), cureDateOf(letter)]),
    fields([say("common.status"), joined(say(`letters.statuses.${status}`), content.breach && say("letters.breach"))]),
    ...letter.steps.flatMap((step) => stepBlocks(say, letter, step)),
    ...(await breachBlocks(actor, say, letter)),
  ];
  return {
    ...{ number, digest, blocks, fundCode: content.fundCode, path: `/letters/${letter.id}` },
    title: say("letters.steps.send"),
    subtitle: `${content.fundCode} ${letter.fundName}`,
    watermark: status === "withdrawn" ? say("letters.statuses.withdrawn") : null,
  };
};
