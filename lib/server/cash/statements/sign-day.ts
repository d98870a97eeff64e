import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type AccountKey, namedAs } from "@/lib/domain/cash/account";
import { askedAccount } from "@/lib/domain/cash/naming";
import { type DayContent, type DayStatus, MANAGER_SIGNERS, requireSignable } from "@/lib/domain/cash/statements/day";
import { type AccessRole, type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { parseAmount } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, fieldValue } from "@/lib/domain/platform/refusal";
import { optionalText, text } from "@/lib/domain/platform/text";
import { type Account, findAccount } from "@/lib/server/cash/accounts/find-account";
import type { DaySignOff } from "@/lib/server/generated/prisma/client";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { db } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { addStatement, type Imported } from "./add-statement";
import { lastSignOff, loadDayContent, statusOf } from "./day-content";
import { readHistoryAhead } from "./day-history";
import { tieToEntries } from "./matching";
import { findFundDay } from "./statement-access";

const ofAccount = z.object({ currency: z.enum(CURRENCIES), account: askedAccount });
const signature = z.string().max(200).optional();
const round = z.int().min(1).describe("Which of the custodian's sign-offs of the day");

export const bankBalanceSchema = ofAccount.extend({ balance: text(64) });
export const signDaySchema = ofAccount.extend({ note: optionalText(1000).optional(), signature });
export const agreeDaySchema = ofAccount.extend({ round, signature });
export const disputeDaySchema = ofAccount.extend({ round, reason: text(500) });

export interface FundDay {
  code: string;
  date: string;
}

interface Day {
  account: Account;
  content: DayContent;
  last: DaySignOff | null;
  status: DayStatus;
}

async function onDay<T>(
  caller: Caller,
  { code, date, currency, account: id, roles }: FundDay & AccountKey & { roles: readonly AccessRole[] },
  act: (w: Write<Actor>, day: Day) => Promise<T>,
): Promise<T> {
  const fund = await findFundDay(caller.actor, code, date);
  requireRole(caller.actor, ...roles);
  const historyNow = await readHistoryAhead(db(), { fundId: fund.id, currency, account: id, date });
  return write(caller, [fund.id], async (w) => {
    const account = await findAccount(w.tx, fund.id, { currency, account: id });
    const place = { installation: w.installationId, fundCode: fund.code, date };
    const open = await tieToEntries(w, account);
    const content = await loadDayContent(w.tx, account, place, open, await historyNow(w.tx, account));
    const last = await lastSignOff(w.tx, account.id, date);
    return act(w, { account, content, last, status: statusOf(last, content) });
  });
}

function typeBalance(w: Write, account: Account, date: string, balance: string): Promise<Imported> {
  const amount = fieldValue(
    "balance",
    parseAmount(balance, account.currency, { allowZero: true, allowNegative: true }),
  );
  return addStatement(w, account.fundId, {
    ...namedAs(account),
    name: null,
    entries: [],
    closings: { [date]: amount },
  });
}

/** For a day on which nothing moved, or whose statement has no running balance. */
export function stateBankBalance(
  caller: Caller,
  day: FundDay,
  input: z.input<typeof bankBalanceSchema>,
): Promise<Imported> {
  const { balance, ...key } = parse(bankBalanceSchema, input);
  return onDay(caller, { ...day, ...key, roles: CUSTODY_STAFF }, (w, { account }) =>
    typeBalance(w, account, day.date, balance),
  );
}

/** Says that the bank shows no movement either. Unlike a typed balance, it never takes a statement's place. */
export function stateNoMovements(
  caller: Caller,
  day: FundDay,
  input: z.input<typeof bankBalanceSchema>,
): Promise<Imported> {
  const { balance, ...key } = parse(bankBalanceSchema, input);
  return onDay(caller, { ...day, ...key, roles: CUSTODY_STAFF }, (w, { account, content }) => {
    const { bankBalance, bookBalance, breaks } = content;
    if (bookBalance !== balance || (bankBalance ?? balance) !== balance || breaks.length > 0)
      throw conflict("DAY_HAS_MOVED");
    return typeBalance(w, account, day.date, balance);
  });
}

/** The custodian signs first: again, if the figures have changed since or the manager has disputed them. */
export function signDay(
  caller: Caller,
  day: FundDay,
  input: z.input<typeof signDaySchema>,
): Promise<{ status: DayStatus }> {
  const { note, ...key } = parse(signDaySchema, input);
  return onDay(caller, { ...day, ...key, roles: CUSTODY_STAFF }, async (w, { account, content, last, status }) => {
    if (status === "awaiting" || status === "agreed") throw conflict("DAY_SIGNED");
    const signed = await requireSignature(w, caller, { action: "reconciliation.sign", content, input });
    requireSignable(content, note);
    if (last?.status === "awaiting")
      await w.tx.daySignOff.update({ where: { id: last.id }, data: { status: "superseded" } });
    const { id: accountId, fundId } = account;
    const row = { id: randomUUID(), fundId, accountId, date: day.date, round: (last?.round ?? 0) + 1, content };
    await w.tx.daySignOff.create({
      data: { ...row, note: note || null, status: "awaiting", custodianById: w.actor.id, custodianAt: w.now },
    });
    const body = { content, round: row.round, signed };
    w.record({ log: fundId, kind: "reconciliation.sign", audience: "both", subjectId: row.id, body });
    return { status: "awaiting" as const };
  });
}

function answerDay(
  caller: Caller,
  asked: FundDay & AccountKey & { round: number; reason?: string },
  groundsOf: (w: Write<Actor>, content: DayContent) => Promise<Stored.Signed<DayContent> | Stored.Reason>,
): Promise<{ status: DayStatus }> {
  return onDay(caller, { ...asked, roles: MANAGER_SIGNERS }, async (w, { content, last, status: before }) => {
    if (before !== "awaiting" || last?.round !== asked.round) throw conflict("DAY_NOT_AWAITING");
    const body = await groundsOf(w, content);
    const { reason } = asked;
    const [action, status] = reason ? (["dispute", "disputed"] as const) : (["agree", "agreed"] as const);
    const data = { status, reason, managerById: w.actor.id, managerAt: w.now };
    await w.tx.daySignOff.update({ where: { id: last.id }, data });
    w.record({ log: last.fundId, kind: `reconciliation.${action}`, audience: "both", subjectId: last.id, body });
    return { status };
  });
}

export function agreeDay(
  caller: Caller,
  day: FundDay,
  input: z.input<typeof agreeDaySchema>,
): Promise<{ status: DayStatus }> {
  return answerDay(caller, { ...day, ...parse(agreeDaySchema, input) }, async (w, content) => ({
    content,
    signed: await requireSignature(w, caller, { action: "reconciliation.agree", content, input }),
  }));
}

export function disputeDay(
  caller: Caller,
  day: FundDay,
  input: z.input<typeof disputeDaySchema>,
): Promise<{ status: DayStatus }> {
  const asked = parse(disputeDaySchema, input);
  return answerDay(caller, { ...day, ...asked }, async () => ({ reason: asked.reason }));
}
