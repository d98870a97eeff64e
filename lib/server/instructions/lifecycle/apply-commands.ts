import { type Command, decide } from "@/lib/domain/instructions/decide";
import { evolve } from "@/lib/domain/instructions/evolve";
import type { InstructionEvent } from "@/lib/domain/instructions/instruction";
import { isRefusal, type Refusal } from "@/lib/domain/platform/refusal";
import { takeLostPayment } from "@/lib/server/instructions/recovery/take-lost-payment";
import { linkFiles } from "@/lib/server/platform/files/link-files";
import type { Write } from "@/lib/server/platform/write";
import { type Book, factsOf, loadBook, type Page, pageOf } from "./load-instructions";
import { type CashContext, cashContextOf, moveCash } from "./move-cash";
import { recordEvent } from "./record-event";
import { rowOf, UPDATE_DRAFTS, UPDATE_STATE } from "./rows";
import { indexText } from "./text-search";
import { type InstructionView, viewOf } from "./view";

export type Applied = { ok: true; instruction: InstructionView } | { ok: false; refusal: Refusal };

/** Reads the instructions afresh, after whatever this write has already done. */
export async function openBook(w: Write, ids: string[]): Promise<Book> {
  await w.flush();
  return loadBook(w, [...new Set(ids)]);
}

async function saveEdit(w: Write, page: Page, event: InstructionEvent): Promise<void> {
  const edited = evolve(page.instruction, event);
  const hashes = edited.content.attachments.map(({ sha256 }) => sha256);
  await linkFiles(w, hashes, { kind: "instruction", id: edited.id }, "attachments");
  // A dropped attachment must not reach the custodian when the instruction is sent.
  await w.tx.fileLink.deleteMany({
    where: { ownerKind: "instruction", ownerId: edited.id, sha256: { notIn: hashes } },
  });
  // Alone in its statement: the row may be changed again by a later item, and its facts have changed with it.
  await w.flush();
  w.stage(UPDATE_DRAFTS, rowOf(edited, page.fund));
  indexText(w, edited);
  recordEvent(w, page.fund, edited, event);
  const { loaded } = pageOf(await openBook(w, [edited.id]), edited.id);
  Object.assign(page, { instruction: edited, loaded });
}

/** Decides on one instruction of an open book and stages the result. A refusal leaves everything as it was. */
export async function applyTo(
  w: Write,
  book: Book,
  id: string,
  command: Command,
  context: CashContext = {},
): Promise<InstructionView> {
  const page = pageOf(book, id);
  const decided = decide(command, await factsOf(w, book, page));
  const { event, cash } = await moveCash(w, page, command, decided, context);
  if (event.action === "edit") {
    await saveEdit(w, page, event);
  } else {
    const after = evolve(page.instruction, event);
    recordEvent(w, page.fund, after, event, cash);
    page.instruction = after;
    w.stage(UPDATE_STATE, { ...rowOf(after, page.fund), content: undefined }, id);
  }
  const lost = event.action === "release" && (await takeLostPayment(w, book, page));
  // In the same write, so that it is never there to be handed to the bank.
  if (lost) {
    // What the batch looked up knows nothing of this payment.
    context.known?.clear();
    const sent = { version: event.version, bankReference: lost.bankReference };
    const source = { lostPayment: lost.id, valueDate: lost.valueDate };
    return applyTo(w, book, id, { ...command, action: "confirm", sent, source });
  }
  return viewOf(page.instruction, page.fund);
}

/** One command, inside a write that holds the fund's lock. */
export async function applyCommand(w: Write, id: string, command: Command): Promise<InstructionView> {
  return applyTo(w, await openBook(w, [id]), id, command);
}

/** Many commands in order. A refused one leaves the rest done. */
export async function applyCommands(w: Write, items: { id: string; command: Command }[]): Promise<Applied[]> {
  const book = await openBook(
    w,
    items.map(({ id }) => id),
  );
  const context = await cashContextOf(w, book, items);
  const results: Applied[] = [];
  for (const { id, command } of items) {
    try {
      results.push({ ok: true, instruction: await applyTo(w, book, id, command, context) });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      results.push({ ok: false, refusal: error });
    }
  }
  return results;
}
