import { addDays } from "@/lib/domain/platform/time";
import { sampleValuation } from "@/prisma/demo/valuations";
import { adoptById, isIn } from "../attempts";
import { FOUNDED, workingDayAfter } from "../business-days";
import { must, OK, outcomeOf } from "../hufu";
import type { Debt, Payee, Series } from "../truth/debts";
import { fen, yuan } from "../truth/money";
import { type Action, type Attempt, FUNDS, type World } from "../world";
import { onOne } from "./lifecycle";
import { anyOrigin, mayRepeat, retyped } from "./repeats";

interface Fee {
  fundCode: string;
  type: string;
  month: string;
  state: string;
  accrued: string | null;
  amount: string | null;
  instruction: { id: string } | null;
  content: { payee: Payee } | null;
}

const books = () => ({
  valuedTo: addDays(FOUNDED, -4),
  heldUntil: FOUNDED,
  debts: new Map<string, { debt: Debt; mostAccrued: bigint }>(),
  series: new Map<string, Series>(),
  /** Each side's own figure for a month, and the last on which they agreed. */
  figures: new Map<string, Partial<Record<"maker" | "clerk" | "agreed", string>>>(),
});

const monthBefore = (date: string): string => addDays(`${date.slice(0, 7)}-01`, -1).slice(0, 7);

/** Both sides enter every day up to yesterday, and agree. */
export async function valueFunds(w: World): Promise<string | null> {
  const state = w.state(books);
  if (w.clock.today() < state.heldUntil) return null;
  const days: string[] = [];
  for (let day = addDays(state.valuedTo, 1); day < w.clock.today(); day = addDays(day, 1)) {
    if (workingDayAfter(addDays(day, -1)) === day || /(06-30|12-31)$/.test(day)) days.push(day);
    state.valuedTo = day;
  }
  if (days.length === 0) return null;
  const items = FUNDS.flatMap((fundCode) => days.flatMap((day) => sampleValuation(fundCode, day)));
  for (const side of ["maker", "clerk"]) must(await w.hufu.post(side, "/valuations", { items }));
  return OK;
}

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** A month is owed as Hufu bills it, and all months together as they accrued. */
function debtOf(w: World, { fundCode, type, month, accrued, amount }: Fee): Debt | undefined {
  const state = w.state(books);
  const name = `${fundCode}-${type}-${month}`;
  const { agreed = accrued } = state.figures.get(name) ?? {};
  if (accrued !== agreed) throw new Error(`${name} accrues ${accrued}, though both sides gave ${agreed}.`);
  if (!accrued || !amount) return undefined;
  const series = state.series.get(fundCode + type) ?? { debts: [], owed: 0n };
  state.series.set(fundCode + type, series);
  let known = state.debts.get(name);
  if (!known) {
    known = { debt: { name, kind: "fee", fundCode, owed: 0n, payments: [], series }, mostAccrued: 0n };
    state.debts.set(name, known);
    series.debts.push(known.debt);
  }
  const { debt, mostAccrued } = known;
  known.mostAccrued = larger(mostAccrued, fen(accrued));
  series.owed += known.mostAccrued - mostAccrued;
  const owed = larger(known.mostAccrued, fen(amount));
  if (owed > debt.owed) w.history.note(`${name} accrues ${accrued}, and is billed at ${amount}`, debt);
  debt.owed = larger(debt.owed, owed);
  return debt;
}

/** Reads a month's fees, and takes note of the instructions that Hufu has drafted for them. */
async function readFees(w: World, month: string): Promise<[Fee, Debt][]> {
  const found: [Fee, Debt][] = [];
  for (const fee of await w.hufu.list<Fee>("maker", `/fees?month=${month}`)) {
    const debt = debtOf(w, fee);
    if (debt && fee.instruction) await adoptById(w, debt, fee.instruction.id, "drafted by Hufu");
    if (debt) found.push([fee, debt]);
  }
  return found;
}

/** Of a day in the month before, whose fees may have been paid. */
async function correctValuation(w: World): Promise<string> {
  await valueFunds(w);
  const month = monthBefore(w.clock.today());
  const items = sampleValuation(w.anyFund(), workingDayAfter(`${month}-10`), w.random.between(-300, 900));
  for (const side of ["maker", "clerk"]) must(await w.hufu.post(side, "/valuations", { items, reason: "估值更正" }));
  await readFees(w, month);
  return OK;
}

/** Each side gives last month's figure from its own system, before or after its days are valued or it is paid. */
async function giveFigures(w: World): Promise<string> {
  const month = monthBefore(w.clock.today());
  const fee = w.random.any(await w.hufu.list<Fee>("maker", `/fees?month=${month}`));
  if (!fee) return "nothing due";
  const { fundCode, type } = fee;
  const { figures } = w.state(books);
  const name = `${fundCode}-${type}-${month}`;
  const given = figures.get(name) ?? {};
  figures.set(name, given);
  const usual = fen(fee.accrued ?? "90000.00") + BigInt(w.random.between(0, 50_000));
  for (const side of w.random.oneOf<("maker" | "clerk")[]>(["maker", "clerk"], ["clerk", "maker"], ["maker"])) {
    const accrued = yuan(w.random.chance(0.2) ? usual + 1n : usual);
    must(await w.hufu.post(side, "/fees/figures", { items: [{ fundCode, month, type, accrued }], reason: "重算" }));
    given[side] = accrued;
    if (given.maker === given.clerk) given.agreed = accrued;
  }
  await readFees(w, month);
  return OK;
}

/** Some days are valued late, so that a month's figure can be agreed and paid before them. */
function delayValuations(w: World): Promise<string> {
  w.state(books).heldUntil = addDays(w.clock.today(), w.random.between(3, 12));
  return Promise.resolve(OK);
}

/** All that await one person, in one request. */
async function confirmMonth(w: World): Promise<string> {
  const month = monthBefore(w.clock.today());
  const waiting = (await readFees(w, month)).filter(([{ state }]) => state === "toConfirm");
  if (waiting.length === 0) return "nothing due";
  const who = w.random.oneOf("signer", "junior-signer", "clerk", "approver");
  const items = waiting.map(([{ fundCode, type, content }]) => ({
    fundCode,
    month,
    type,
    ...w.hufu.signed(who, "fee.confirm", content),
  }));
  const answer = await w.hufu.post(who, "/fees/confirm", { items });
  for (const [, debt] of waiting) w.history.note(`${debt.name} confirmed with others by ${who}`, debt);
  await readFees(w, month);
  return outcomeOf(answer);
}

async function anyFee(w: World, ...states: string[]): Promise<[Fee, Debt] | undefined> {
  const last = monthBefore(w.clock.today());
  const earlier = monthBefore(last);
  const month = earlier >= FOUNDED.slice(0, 7) && w.random.chance(0.25) ? earlier : last;
  return w.random.any((await readFees(w, month)).filter(([{ state }]) => states.includes(state)));
}

const pathOf = ({ fundCode, month, type }: Fee): string => `/funds/${fundCode}/fees/${month}/${type}`;

async function takeStep(w: World, [fee, debt]: [Fee, Debt], who: string, step: string, body: object): Promise<string> {
  const answer = await w.hufu.post<{ instructionId: string | null }>(who, `${pathOf(fee)}/${step}`, body);
  w.history.note(`${debt.name} ${step} by ${who} at ${fee.amount} → ${outcomeOf(answer)}`, debt);
  if (answer.ok && answer.body.instructionId) await adoptById(w, debt, answer.body.instructionId, "made by Hufu");
  return outcomeOf(answer);
}

async function attendToFee(w: World): Promise<string> {
  const found = await anyFee(w, "toConfirm", "unpaid");
  if (!found) return "nothing due";
  if (found[0].state === "unpaid") return takeStep(w, found, "maker", "draft", {});
  let outcome = OK;
  const signers = w.random.oneOf(["signer"], ["signer", "all-steps"], ["junior-signer", "signer"]);
  for (const who of [...signers, w.random.oneOf("clerk", "clerk2", "approver")]) {
    if (w.random.chance(0.15)) break;
    outcome = await takeStep(w, found, who, "confirm", w.hufu.signed(who, "fee.confirm", found[0].content));
  }
  return outcome;
}

/** By hand, whether or not Hufu has an instruction for it, and sometimes short. */
async function typeFee(w: World): Promise<string> {
  const [fee, debt] = (await anyFee(w, "toConfirm", "unpaid", "drafted")) ?? [];
  if (!fee?.content || !fee.amount || !debt) return "nothing due";
  const amount = w.random.chance(0.6) ? yuan(fen(fee.amount) - BigInt(w.random.between(1, 900_000))) : fee.amount;
  const { fundCode, type, month: period, content } = fee;
  const typed = { fundCode, type, period, amount, currency: "CNY", payee: content.payee };
  return anyOrigin(w)(w, debt, { ...typed, payDate: w.clock.today(), purpose: "支付费用" }, "by hand");
}

/** A copy without a month is for the month before its payment date, so only such a one loses its month. */
function copyFee(w: World, attempt: Attempt): Promise<string> {
  const typed = retyped(w, attempt);
  const losesMonth = typed.period === monthBefore(typed.payDate) && w.random.chance(0.5);
  return anyOrigin(w)(
    w,
    attempt.debt,
    { ...typed, period: losesMonth ? null : typed.period },
    `copies ${attempt.label}`,
  );
}

export const FEE_ACTIONS: Action[] = [
  { name: "value the funds", weight: 6, run: valueFunds },
  { name: "correct a valuation", weight: 0.3, run: correctValuation },
  { name: "delay the valuations", weight: 0.1, run: delayValuations },
  { name: "give a month's figures", weight: 0.8, run: giveFigures },
  { name: "confirm a month's fees", weight: 0.6, run: confirmMonth },
  { name: "confirm or draft a fee", weight: 3, run: attendToFee },
  { name: "type a fee by hand", weight: 1, run: typeFee },
  onOne(
    "copy a fee",
    3,
    (w, attempt) => attempt.debt.kind === "fee" && mayRepeat(w, attempt) && !isIn(attempt, "DRAFT"),
    copyFee,
  ),
];
