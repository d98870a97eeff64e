import { type LostPayment, lostPaymentOf } from "@/lib/domain/instructions/checks/restore";
import type { Book, Page } from "@/lib/server/instructions/lifecycle/load-instructions";
import type { Write } from "@/lib/server/platform/write";

/** If the bank has already made the payment just released, uses that payment up and gives it. */
export async function takeLostPayment(w: Write, book: Book, page: Page): Promise<LostPayment | undefined> {
  const { instruction, fund } = page;
  const payment = lostPaymentOf(instruction, page.loaded.lostPayments);
  if (!payment) return undefined;
  const { id, bankReference } = payment;
  await w.tx.lostPayment.update({ where: { id }, data: { instructionId: instruction.id, closedAt: w.now } });
  // A later item of the batch must not find it too.
  for (const { loaded } of book.pages.values()) {
    loaded.lostPayments = loaded.lostPayments.filter((other) => other.id !== id);
  }
  const body = { number: instruction.content.number, bankReference };
  w.record({ log: fund.id, kind: "restore.match", audience: "both", subjectId: id, body });
  return payment;
}
