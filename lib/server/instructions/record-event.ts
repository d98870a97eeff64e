import { cashEffectOf } from "@/lib/domain/instructions/cash-effect";
import { minorOf } from "@/lib/domain/instructions/content";
import type { Instruction, InstructionEvent } from "@/lib/domain/instructions/instruction";
import { holdCash, postEntry, type PostedEntry } from "@/lib/server/cash/ledger";
import type { Write } from "@/lib/server/platform/write";
import type { FundState } from "./fund-state";

function moveCash(
  w: Write,
  fund: FundState,
  { id, content }: Instruction,
  event: InstructionEvent,
): PostedEntry | undefined {
  const effect = cashEffectOf(event, minorOf(content));
  if (!effect) return undefined;
  const account = fund.accounts.find(({ currency }) => currency === content.currency);
  if (!account) throw new Error(`Fund ${fund.code} has no ${content.currency} account`);
  if (!effect.entry) return void holdCash(w, account, effect.hold);
  const memo = `${content.number} ${content.payee.name}`;
  // A payment confirmed from a statement left the account on its line's day, which may be before today.
  const valueDate = event.source?.statementLine ? String(event.source.valueDate) : undefined;
  return postEntry(w, account, {
    ...effect,
    kind: effect.entry,
    sourceId: id,
    memo,
    reference: event.bankReference,
    valueDate,
  });
}

/** Moves the cash that an event moves, and logs it. `after` is the instruction that the event leaves. */
export function recordEvent(w: Write, fund: FundState, after: Instruction, event: InstructionEvent): void {
  w.record({
    log: fund.id,
    kind: `instruction.${event.action}`,
    audience: after.receivedAt ? "both" : "manager",
    subjectId: after.id,
    subjectSeq: event.version,
    body: { ...event, cash: moveCash(w, fund, after, event) },
  });
}
