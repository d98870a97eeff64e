import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type AccountKey, openInOrder } from "@/lib/domain/cash/account";
import { type Flow, type Forecast, forecast, horizonOf } from "@/lib/domain/cash/forecast";
import { availableIn } from "@/lib/domain/cash/position";
import { type UnpayableReason, whyDateIsUnpayable } from "@/lib/domain/cash/unpayable";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { OPEN, PENDING, type Status } from "@/lib/domain/platform/instruction-statuses";
import { DEBITING } from "@/lib/domain/platform/instruction-types";
import { beijingDate } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { type Arrival, findArrivals } from "@/lib/server/cash/accounts/arrivals";
import { type Account, onAccount } from "@/lib/server/cash/accounts/find-account";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { runtime } from "@/lib/server/platform/runtime";
import { findBarred } from "./find-barred";

/** An expected item, an arriving transfer, or all the instructions that fall due at one moment. */
interface NamedFlow extends Flow {
  count: number;
  memo: string | null;
  /** Of an arriving transfer. */
  instructionId?: string;
}

interface InHand {
  id: string;
  number: string;
  status: Status;
  dueAt: Date;
  amount: bigint;
}

export interface AccountForecast extends Forecast<NamedFlow> {
  fund: { code: string; name: string };
  account: Account;
  terms: Terms;
  horizon: string[];
  now: Date;
  /** Instructions that cannot be paid as they stand, and so are not counted. */
  unpayable: (InHand & { why: UnpayableReason })[];
}

const placeOf = ({ fundId, currency, account }: AccountKey & { fundId: string }): string =>
  account ?? fundId + currency;

function flowsOf(instructions: InHand[]): NamedFlow[] {
  const flows = new Map<string, NamedFlow>();
  for (const { status, dueAt, amount } of instructions) {
    const kind = PENDING.includes(status) ? "unsent" : "instruction";
    const key = kind + dueAt.getTime();
    const earlier = flows.get(key) ?? { amount: 0n, count: 0 };
    flows.set(key, { kind, dueAt, amount: earlier.amount - amount, count: earlier.count + 1, memo: null });
  }
  return [...flows.values()];
}

/** Money out that is overdue leaves now, so it arrives now too. */
function flowOfArrival({ id, number, purpose, dueAt, amount }: Arrival, now: Date): NamedFlow {
  const about = { count: 1, memo: `${number} ${purpose}`, instructionId: id };
  return { kind: "receipt", dueAt: dueAt < now ? now : dueAt, amount, ...about };
}

/** The forecast of each open account of these funds, or of all this party's. The number of queries does not grow with them. */
export async function loadForecasts(actor: Actor, fundIds?: string[]): Promise<AccountForecast[]> {
  const { db, clock } = runtime();
  const now = clock.now();
  const funds = await db.fund.findMany({
    where: { id: fundIds && { in: fundIds }, status: "open", closedOn: null, AND: visibleFunds(actor) },
    select: { id: true, code: true, name: true, termsId: true, accounts: true },
    orderBy: { code: "asc" },
  });
  const fundId = { in: funds.map(({ id }) => id) };
  const withSeveral = funds.flatMap(({ accounts }) => (accounts.length > 1 ? accounts.map(({ id }) => id) : []));
  const visible = await visibleInstructions(actor);
  const [calendar, inHand, items, arrivals] = await Promise.all([
    loadCalendar(),
    db.instruction.findMany({
      where: { fundId, status: { in: [...PENDING, ...OPEN] }, flow: { in: [...DEBITING] }, AND: visible },
      select: {
        ...{ id: true, number: true, fundId: true, currency: true, account: true, status: true },
        ...{ type: true, payDate: true, dueAt: true, amount: true },
      },
      orderBy: [{ dueAt: "asc" }, { number: "asc" }],
    }),
    db.expectedItem.findMany({
      where: { fundId, status: "open" },
      select: { accountId: true, dueAt: true, amount: true, memo: true },
    }),
    withSeveral.length > 0 ? findArrivals(db, withSeveral, { status: { in: [...OPEN, "PAYING"] }, AND: visible }) : [],
  ]);
  const expected = items.map((item): NamedFlow & { accountId: string } => ({
    ...item,
    kind: item.amount > 0n ? "receipt" : "debit",
    count: 1,
  }));
  const barred = await findBarred(inHand.map(({ id }) => id));
  const instructionsOf = groupBy(inHand, placeOf);
  const expectedOf = groupBy(expected, ({ accountId }) => accountId);
  const arrivalsOf = groupBy(arrivals, ({ accountId }) => accountId);
  const today = beijingDate(now);

  const forecasts: AccountForecast[] = [];
  for (const { termsId, accounts, ...fund } of funds) {
    if (!termsId) continue;
    const terms = await termsOf(db, termsId);
    const horizon = horizonOf(calendar, terms.timing.calendar, today);
    const open = openInOrder(accounts);
    const inHandOf = (account: Account): typeof inHand => instructionsOf.get(placeOf(onAccount(account))) ?? [];
    const reasons = new Map(
      open
        .flatMap(inHandOf)
        .map((instruction) => [
          instruction.id,
          barred[instruction.id] ?? whyDateIsUnpayable(instruction, { calendar, timing: terms.timing, today }),
        ]),
    );
    for (const account of open) {
      const payable: InHand[] = [];
      const unpayable: AccountForecast["unpayable"] = [];
      for (const instruction of inHandOf(account)) {
        const why = reasons.get(instruction.id);
        if (why) unpayable.push({ ...instruction, why });
        else payable.push(instruction);
      }
      const arriving = (arrivalsOf.get(account.id) ?? []).filter(({ id }) => !reasons.get(id));
      const flows = [
        ...flowsOf(payable),
        ...(expectedOf.get(account.id) ?? []),
        ...arriving.map((arrival) => flowOfArrival(arrival, now)),
      ];
      forecasts.push({
        fund,
        account,
        terms,
        horizon,
        now,
        unpayable,
        ...forecast(availableIn(account), flows, horizon, now),
      });
    }
  }
  return forecasts;
}
