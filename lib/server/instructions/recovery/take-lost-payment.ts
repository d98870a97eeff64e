import { type LostPayment, lostPaymentOf } from "@/lib/domain/instructions/checks/recovery";
import type { LoadedSet, LoadedInstruction } from "@/lib/server/instructions/lifecycle/load-instructions";
import type { Write } from "@/lib/server/platform/write";

/** If the bank has already made the payment just released, uses that payment up and gives it. */
export async function takeLostPayment(
  w: Write,
  set: LoadedSet,
  loaded: LoadedInstruction,
): Promise<LostPayment | undefined> {
  const { instruction, fund } = loaded;
  const payment = lostPaymentOf(instruction, loaded.facts.lostPayments);
  if (!payment) return undefined;
  const { id, bankReference } = payment;
  await w.tx.lostPayment.update({ where: { id }, data: { instructionId: instruction.id, closedAt: w.now } });
  // A later item of the batch must not find it too.
  for (const { facts } of set.byId.values()) {
    facts.lostPayments = facts.lostPayments.filter((other) => other.id !== id);
  }
  const body = { number: instruction.content.number, bankReference };
  w.record({ log: fund.id, kind: "restore.match", audience: "both", subjectId: id, body });
  return payment;
}
