import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type Answer, answerSchema, EFFECTS, judgeAnswer, OUTCOMES } from "@/lib/domain/bank/answer";
import { BANK_DESK, idFromWire, MAX_HANDOVER_PAYMENTS } from "@/lib/domain/bank/payment";
import { toIso } from "@/lib/domain/calendar/time";
import type { Command } from "@/lib/domain/instructions/decide";
import { STATUSES } from "@/lib/domain/instructions/status";
import type { Actor } from "@/lib/domain/people/actor";
import { findInstructions } from "@/lib/server/access/instructions";
import { requireDuty } from "@/lib/server/access/require-duty";
import { raiseAlarm } from "@/lib/server/alarms/raise-alarm";
import { applyCommands } from "@/lib/server/instructions/apply-commands";
import { resumeAfterRefunds } from "@/lib/server/instructions/resume-funded";
import type { Caller } from "@/lib/server/platform/caller";
import { type Write, write } from "@/lib/server/platform/write";
import { alarmEachFund } from "./alarms";
import { keepMessage } from "./keep-message";
import { loadPayments, type StoredAnswer, type TrackedPayment } from "./load-payments";
import { recordStep } from "./record-step";

export const answersSchema = z.object({ items: z.array(answerSchema).min(1).max(MAX_HANDOVER_PAYMENTS) });

const receiptSchema = z.object({
  endToEndId: z.string(),
  outcome: z.enum(OUTCOMES),
  effect: z.enum(EFFECTS),
  instruction: z.object({ id: z.string(), number: z.string(), status: z.enum(STATUSES) }).nullable(),
});
export const receiptsSchema = z.object({ results: z.array(receiptSchema) });
export type Receipts = z.output<typeof receiptsSchema>;

/** An answer that is news, with its payment as the answer leaves it. */
interface Taken {
  payment: TrackedPayment;
  answer: StoredAnswer;
}

function commandFor(actor: Actor, { payment, answer }: Taken): Command {
  const { endToEndId, handover } = payment;
  const { bankReference, reason, code, fileSha256 } = answer;
  // The file is named by its hash only. Were it attached, the evidence would show other managers' payments.
  const by = { agent: "bank" as const, actor, source: { endToEndId, handoverId: handover?.id, code, fileSha256 } };
  return answer.effect === "executed"
    ? { ...by, action: "confirm", sent: { bankReference: bankReference ?? endToEndId } }
    : { ...by, action: "fail", sent: { bankReference, reason: reason ?? code ?? "RJCT" } };
}

async function moveInstructions(w: Write<Actor>, taken: Taken[]): Promise<void> {
  const moving = taken.filter(({ answer }) => answer.effect === "executed" || answer.effect === "failed");
  const commands = moving.map((each) => ({ id: each.payment.instructionId, command: commandFor(w.actor, each) }));
  for (const applied of await applyCommands(w, commands)) if (!applied.ok) throw applied.refusal;
  const payments = moving.map(({ payment }) => payment);
  for (const fundId of new Set(payments.map((payment) => payment.fundId))) {
    await resumeAfterRefunds(
      w,
      fundId,
      payments.filter((payment) => payment.fundId === fundId),
    );
  }
}

async function raiseConflict(w: Write<Actor>, { payment, answer }: Taken): Promise<void> {
  const { instructionId, fundId, number, status, answers } = payment;
  const custodianId = w.actor.organisationId;
  await w.tx.bankConflict.create({
    data: { id: answer.id, instructionId, fundId, custodianId, status, raisedAt: w.now },
  });
  const params = { outcome: answer.outcome, answer: answers.length };
  const href = `/instructions/${instructionId}`;
  await raiseAlarm(w, { to: { fundId }, kind: "bankConflict", record: number, href, params });
}

async function store(w: Write<Actor>, taken: Taken[]): Promise<void> {
  const data = taken.map(({ payment: { instructionId, answers }, answer }) => ({
    ...answer,
    instructionId,
    seq: answers.length,
    recordedById: w.actor.id,
  }));
  await w.tx.bankAnswer.createMany({ data });
  for (const { payment, answer } of taken) recordStep(w, payment, "bank.answer", { answer });
  await moveInstructions(w, taken);
  for (const each of taken) if (each.answer.effect === "conflict") await raiseConflict(w, each);
  const unclear = taken.filter(({ answer }) => answer.effect === "unclear").map(({ payment }) => payment);
  await alarmEachFund(w, "bankUnclear", unclear);
}

/** Takes the payment system's answers in order, all in one transaction. `file` is the pain.002 that they came in. */
export async function takeAnswers(caller: Caller, answers: Answer[], file?: Uint8Array): Promise<Receipts> {
  requireDuty(caller.actor, ...BANK_DESK);
  const found = await findInstructions(
    caller.actor,
    answers.flatMap(({ endToEndId }) => idFromWire(endToEndId) ?? []),
  );

  return write(caller, [...new Set(found.map(({ fundId }) => fundId))], async (w) => {
    const loaded = await loadPayments(
      w.tx,
      found.map(({ id }) => id),
    );
    const payments = new Map(loaded.map((payment) => [payment.endToEndId, payment]));
    const fileSha256 = file ? await keepMessage(w, file) : null;
    const taken: Taken[] = [];

    const results = answers.map(({ endToEndId, ...said }): Receipts["results"][number] => {
      const before = payments.get(endToEndId.toUpperCase());
      if (!before) return { endToEndId, outcome: said.outcome, effect: "unmatched", instruction: null };
      const effect = judgeAnswer(said, { ...before, handedOver: before.handover !== null, earlier: before.answers });
      const status = effect === "executed" ? "EXECUTED" : effect === "failed" ? "FAILED" : before.status;
      if (effect !== "repeated") {
        const answer = { id: randomUUID(), ...said, effect, fileSha256, recordedAt: toIso(w.now) };
        const payment = { ...before, status, answers: [...before.answers, answer] };
        payments.set(payment.endToEndId, payment);
        taken.push({ payment, answer });
      }
      const instruction = { id: before.instructionId, number: before.number, status };
      return { endToEndId, outcome: said.outcome, effect, instruction };
    });

    if (taken.length > 0) await store(w, taken);
    return { results };
  });
}
