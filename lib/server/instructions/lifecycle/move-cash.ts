import { type BankMovement, type KnownMovement, MOVEMENT_ANSWERS, type Verdict } from "@/lib/domain/cash/movement";
import { cashEffectOf } from "@/lib/domain/instructions/cash-effect";
import { minorOf } from "@/lib/domain/instructions/content";
import type { Instruction, InstructionEvent } from "@/lib/domain/instructions/instruction";
import { actionRequestSchema, type Command } from "@/lib/domain/instructions/request";
import { refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { admitMovement, type Said } from "@/lib/server/cash/accounts/admit-movement";
import type { Account } from "@/lib/server/cash/accounts/find-account";
import { findMovements } from "@/lib/server/cash/accounts/known-movements";
import { holdCash, type PostedEntry, postMovement } from "@/lib/server/cash/accounts/ledger";
import { raiseAlarm } from "@/lib/server/platform/alarms/raise-alarm";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import type { Write } from "@/lib/server/platform/write";
import type { LoadedInstruction, LoadedSet } from "./load-instructions";

export interface CashContext {
  /** By account id: what a batch's confirmations may meet, looked up once for all of them. */
  known?: Map<string, KnownMovement[]>;
}

function accountOf({ fund, instruction: { content } }: LoadedInstruction): Account {
  const account = fund.accounts.find(({ currency }) => currency === content.currency);
  if (!account) throw new Error(`Fund ${fund.code} has no ${content.currency} account`);
  return account;
}

export async function cashContextOf(
  w: Write,
  set: LoadedSet,
  items: { id: string; command: Command }[],
): Promise<CashContext> {
  const searches = items.flatMap(({ id, command: { action, sent } }) => {
    const loaded = set.byId.get(id);
    if (action !== "confirm" || !loaded) return [];
    const reference = actionRequestSchema.shape.bankReference.safeParse(sent.bankReference).data ?? null;
    const account = loaded.fund.accounts.find(({ currency }) => currency === loaded.instruction.content.currency);
    return account ? [{ accountId: account.id, amount: -minorOf(loaded.instruction.content), reference }] : [];
  });
  return searches.length > 0 ? { known: await findMovements(w.tx, searches) } : {};
}

function movementOf({ id, content, releasedAt }: Instruction, event: InstructionEvent): BankMovement {
  const isReturn = event.action === "bounce";
  return {
    source: isReturn ? "return" : "payment",
    sourceId: id,
    amount: isReturn ? minorOf(content) : -minorOf(content),
    valueDate: event.valueDate ?? beijingDate(new Date(event.at)),
    reference: event.bankReference ?? null,
    releasedOn: beijingDate(new Date(releasedAt ?? event.at)),
  };
}

const answersIn = (sent: Record<string, unknown>): unknown[] =>
  Array.isArray(sent.acknowledge) ? sent.acknowledge : [];

/** Taking a debit booking's place frees the hold and debits nothing, so one person's unsigned confirmation cannot. */
function saidBy({ agent, source, sent }: Command, event: InstructionEvent): Said {
  // The bank made it before a restore lost it, and two people have just released it again.
  const isLostPayment = source?.lostPayment !== undefined;
  // Here the bank itself names the payment, and nobody is there to be asked.
  if (agent || isLostPayment || source?.statementLine)
    return { one: isLostPayment || source?.registered === true, two: true, batch: true };
  const answers = answersIn(sent);
  return {
    one: event.action === "bounce" && answers.includes(MOVEMENT_ANSWERS.one),
    two: answers.includes(MOVEMENT_ANSWERS.two),
    batch: answers.includes(MOVEMENT_ANSWERS.batch) && event.reason !== undefined,
  };
}

/** A second credit rests on both signatures, so the first of the two must have said that it is other money too. */
async function requireProposerSaidTwo(w: Write, { fund, instruction }: LoadedInstruction): Promise<void> {
  const proposal = await w.tx.logEntry.findFirst({
    where: { logId: fund.id, subjectId: instruction.id, kind: "instruction.bounce" },
    orderBy: { seq: "desc" },
  });
  const sent = (proposal && bodyOf(proposal, "instruction.").signed?.body) ?? {};
  if (!answersIn(sent).includes(MOVEMENT_ANSWERS.two)) throw refusal("SECOND_CREDIT_NOT_PROPOSED");
}

function withAnswer(event: InstructionEvent, verdict: Verdict, hasReplaced: boolean): InstructionEvent {
  if (verdict.is === "new") return event;
  const answer = MOVEMENT_ANSWERS[hasReplaced ? "one" : verdict.is === "possible" ? "two" : "batch"];
  return { ...event, acknowledged: [...(event.acknowledged ?? []), answer] };
}

/**
 * Moves the cash that an event moves, and gives the event as it is to be logged. A refusal comes before any change.
 * A proposed bounce moves nothing, but is asked what its second signature will be asked.
 */
export async function moveCash(
  w: Write,
  loaded: LoadedInstruction,
  command: Command,
  event: InstructionEvent,
  context: CashContext,
): Promise<{ event: InstructionEvent; cash?: PostedEntry }> {
  const { instruction, fund } = loaded;
  const { id, content } = instruction;
  const effect = cashEffectOf(event, minorOf(content));
  if (event.action !== "bounce" && !effect?.entry) {
    if (effect) holdCash(w, accountOf(loaded), effect.hold);
    return { event };
  }
  const [account, movement, said] = [accountOf(loaded), movementOf(instruction, event), saidBy(command, event)];
  if (event.action === "bounce") {
    await w.flush();
    const { verdict, replaces } = await admitMovement(w.tx, account, movement, said);
    if (!effect?.entry) return { event: withAnswer(event, verdict, replaces !== undefined) };
    if (verdict.is === "possible" && !replaces) await requireProposerSaidTwo(w, loaded);
  }
  if (!effect?.entry) return { event };

  const posting = {
    ...movement,
    kind: effect.entry,
    hold: effect.hold,
    memo: `${content.number} ${content.payee.name}`,
  };
  const known = event.action === "confirm" ? context.known?.get(account.id) : undefined;
  const { cash, verdict, replaces } = await postMovement(w, account, posting, said, known);
  const posted = { ...event, valueDate: cash.valueDate };
  const isUnasked = command.agent !== undefined || command.source?.lostPayment !== undefined;
  if (isUnasked && verdict.is === "possible") {
    const params = { memo: verdict.as[0].memo, date: verdict.as[0].valueDate };
    const alarm = { kind: "paymentPossiblyBooked", record: content.number, href: `/instructions/${id}`, params };
    await raiseAlarm(w, { to: { fundId: fund.id }, ...alarm });
  }
  const wasAsked = !isUnasked && !command.source?.statementLine;
  return { cash, event: wasAsked ? withAnswer(posted, verdict, replaces !== undefined) : posted };
}
