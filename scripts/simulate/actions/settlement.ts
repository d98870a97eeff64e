import { randomUUID } from "node:crypto";
import { addDays } from "@/lib/domain/platform/time";
import { sampleValuation } from "@/prisma/demo/valuations";
import { adoptById } from "../attempts";
import { workingDayAfter } from "../business-days";
import { must, OK, outcomeOf } from "../hufu";
import type { Debt } from "../truth/debts";
import { fen, yuan } from "../truth/money";
import { type Action, type Attempt, FUNDS, type World } from "../world";
import { valueFunds } from "./fees";
import { onOne } from "./lifecycle";
import { typedFrom } from "./origins";
import { anyOrigin, mayRepeat } from "./repeats";

interface Settlement {
  id: string;
  fundCode: string;
  date: string;
  net: string;
  state: string;
  difference: string;
  payments: { id: string; status: string }[];
}

interface Figures {
  fundCode: string;
  tradeDate: string;
  subscription: string;
  redemption: string;
}

const registrar = (): {
  lastDate?: string;
  figures: Figures[];
  debts: Map<string, Debt>;
  received: Set<string>;
  baseDates: [(typeof FUNDS)[number], string][];
} => ({ figures: [], debts: new Map(), received: new Set(), baseDates: [] });

/** The fund whose registrar is followed. One is enough, and each adds a payment a day. */
const FUND = FUNDS[0];

async function sendFigures(w: World): Promise<string | null> {
  const state = w.state(registrar);
  const tradeDate = state.lastDate ? workingDayAfter(state.lastDate) : w.clock.today();
  if (tradeDate > w.clock.today()) return null;
  const any = (most: number): string => yuan(BigInt(w.random.between(1_000_000, most)));
  const row = { fundCode: FUND, tradeDate, subscription: any(100_000_000), redemption: any(300_000_000) };
  state.lastDate = tradeDate;
  state.figures = [...state.figures.slice(-5), row];
  must(await w.hufu.post("maker", "/registrar-figures", { rows: [row] }));
  return OK;
}

async function reviseFigures(w: World): Promise<string | null> {
  const row = w.random.any(w.state(registrar).figures);
  if (!row) return null;
  const change = BigInt(w.random.between(1_000, 900_000)) * (w.random.chance(0.75) ? 1n : -1n);
  const redemption = fen(row.redemption) + change;
  row.redemption = yuan(redemption > 0n ? redemption : 0n);
  const answer = await w.hufu.post("maker", "/registrar-figures", { rows: [row], revise: true });
  await readSettlements(w);
  return outcomeOf(answer);
}

function debtOf(w: World, { id, fundCode, date, net }: Settlement): Debt {
  const { debts } = w.state(registrar);
  const name = `${fundCode}-settlement-${date}`;
  const debt = debts.get(id) ?? { name, kind: "settlement", fundCode, owed: 0n, payments: [] };
  debts.set(id, debt);
  if (-fen(net) <= debt.owed) return debt;
  debt.owed = -fen(net);
  w.history.note(`${debt.name} comes to ${yuan(debt.owed)}`, debt);
  return debt;
}

/** Takes note of what each day comes to and of Hufu's drafts. The registrar pays in what the fund is owed. */
async function readSettlements(w: World): Promise<Settlement[]> {
  const today = w.clock.today();
  const { received } = w.state(registrar);
  const days = await w.hufu.list<Settlement>("maker", `/settlements?from=${addDays(today, -12)}`);
  for (const day of days) {
    const debt = debtOf(w, day);
    for (const { id } of day.payments) await adoptById(w, debt, id, "drafted by Hufu");
    if (day.state !== "toReceive" || day.date > today || received.has(day.id)) continue;
    received.add(day.id);
    const counterparty = { name: "注册登记清算专户" };
    w.bank.move(w.bank.accountOf(day.fundCode), { kind: "receipt", amount: fen(day.net), counterparty });
  }
  return days;
}

async function attendToSettlement(w: World, step: "draft" | "carry"): Promise<string> {
  const states = step === "draft" ? ["toInstruct", "differs"] : ["differs"];
  const due = (await readSettlements(w)).filter(({ state }) => states.includes(state));
  const isPaid = ({ payments }: Settlement): boolean => payments.some(({ status }) => status === "EXECUTED");
  const day = w.random.weighted(due, (each) => (isPaid(each) ? 10 : 1));
  if (!day) return "nothing due";
  const debt = debtOf(w, day);
  const body = step === "carry" ? { difference: day.difference, reason: "并入下一交收日" } : {};
  const answer = await w.hufu.post("maker", `/settlements/${day.id}/${step}`, body);
  w.history.note(`${debt.name} ${step}, differing by ${day.difference} → ${outcomeOf(answer)}`, debt);
  // What is carried on is owed on another day, and so no longer on this one.
  if (answer.ok && step === "carry") debt.owed = 0n;
  await readSettlements(w);
  return outcomeOf(answer);
}

/** Or declares the last one again, if it was lately. */
async function declareDividend(w: World): Promise<string> {
  const state = w.state(registrar);
  const today = w.clock.today();
  const last = state.baseDates.at(-1);
  const isRecent = last !== undefined && last[1] >= workingDayAfter(today, -10);
  await valueFunds(w);
  const [fundCode, baseDate] = isRecent ? last : [w.random.oneOf(FUNDS[0], FUNDS[1]), workingDayAfter(today, -1)];
  const [{ netAssets = "", units = "" } = {}] = sampleValuation(fundCode, baseDate);
  const inTenThousandths = (fen(netAssets) * 20_000n + fen(units)) / (fen(units) * 2n);
  const draft = {
    ...{ id: randomUUID(), fundCode, baseDate, payDate: workingDayAfter(today), units, perTenUnits: "0.01" },
    ...{ unitValue: (Number(inTenThousandths) / 10_000).toFixed(4), distributable: yuan(fen(units) / 500n) },
  };
  const preview = await w.hufu.post<{ content: object }>("maker", "/dividends/preview", draft);
  if (!preview.ok) return outcomeOf(preview);
  const { content } = preview.body;
  const proposal = await w.hufu.post("maker", "/dividends", w.hufu.signed("maker", "dividend.propose", content, draft));
  if (!proposal.ok) return outcomeOf(proposal);
  const path = `/dividends/${draft.id}/confirm`;
  const answer = await w.hufu.post("approver", path, w.hufu.signed("approver", "dividend.confirm", content));
  if (!answer.ok) {
    must(await w.hufu.post("maker", `/dividends/${draft.id}/withdraw`, { reason: "未获确认" }));
    return outcomeOf(answer);
  }
  // A second plan for a base date is the same dividend.
  const name = `${fundCode}-dividend-${baseDate}`;
  const earlier = [...state.debts.values()].find((debt) => debt.name === name);
  state.debts.set(draft.id, earlier ?? { name, kind: "dividend", fundCode, owed: 0n, payments: [] });
  w.history.note(`${name} is declared, to be paid on ${draft.payDate}`, state.debts.get(draft.id));
  if (!earlier) state.baseDates.push([fundCode, baseDate]);
  await readSettlements(w);
  return outcomeOf(answer);
}

/** An instruction typed by hand names its settlement only by its payment date, so only such a one is typed again. */
const isOnItsDay = (w: World, { debt, view }: Attempt): boolean =>
  debt.name.endsWith(view.payDate) && view.payDate >= w.clock.today();

export const SETTLEMENT_ACTIONS: Action[] = [
  { name: "import the registrar's figures", weight: 10, run: sendFigures },
  { name: "revise the registrar's figures", weight: 1.5, run: reviseFigures },
  { name: "draft what a settlement lacks", weight: 2, run: (w) => attendToSettlement(w, "draft") },
  { name: "carry a settlement's difference", weight: 1, run: (w) => attendToSettlement(w, "carry") },
  { name: "declare a dividend", weight: 0.5, run: declareDividend },
  onOne(
    "type a settlement again",
    2,
    (w, attempt) => isOnItsDay(w, attempt) && mayRepeat(w, attempt),
    (w, attempt) => anyOrigin(w)(w, attempt.debt, typedFrom(attempt), `copies ${attempt.label}`),
  ),
];
