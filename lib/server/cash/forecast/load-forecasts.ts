import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type Flow, type Forecast, forecast, horizonOf } from "@/lib/domain/cash/forecast";
import { availableIn } from "@/lib/domain/cash/position";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { OPEN, PENDING } from "@/lib/domain/platform/instruction-statuses";
import { beijingDate } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { Account } from "@/lib/server/cash/accounts/find-account";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { runtime } from "@/lib/server/platform/runtime";

/** An expected item, or all the instructions that fall due at one moment. */
interface NamedFlow extends Flow {
  count: number;
  memo: string | null;
}

export interface AccountForecast extends Forecast<NamedFlow> {
  fund: { code: string; name: string };
  account: Account;
  terms: Terms;
  horizon: string[];
  now: Date;
}

type Place = { fundId: string; currency: string };
const keyOf = ({ fundId, currency }: Place): string => fundId + currency;

/** The forecast of each account of these funds, or of all this party's. The number of queries does not grow with them. */
export async function loadForecasts(actor: Actor, fundIds?: string[]): Promise<AccountForecast[]> {
  const { db, clock } = runtime();
  const now = clock.now();
  const funds = await db.fund.findMany({
    where: { id: fundIds && { in: fundIds }, status: "open", AND: visibleFunds(actor) },
    select: { id: true, code: true, name: true, termsId: true, accounts: { orderBy: { currency: "asc" } } },
    orderBy: { code: "asc" },
  });
  const fundId = { in: funds.map(({ id }) => id) };
  const visible = await visibleInstructions(actor);
  const instructionsIn = async (kind: "instruction" | "unsent"): Promise<(NamedFlow & Place)[]> => {
    const groups = await db.instruction.groupBy({
      by: ["fundId", "currency", "dueAt"],
      where: { fundId, status: { in: [...(kind === "unsent" ? PENDING : OPEN)] }, AND: visible },
      _sum: { amount: true },
      _count: true,
    });
    return groups.map(({ _sum, _count, ...due }) => ({
      ...due,
      ...{ kind, amount: -(_sum.amount ?? 0n), count: _count, memo: null },
    }));
  };
  const [calendar, sent, unsent, items] = await Promise.all([
    loadCalendar(),
    instructionsIn("instruction"),
    instructionsIn("unsent"),
    db.expectedItem.findMany({
      where: { fundId, status: "open" },
      select: { fundId: true, currency: true, dueAt: true, amount: true, memo: true },
    }),
  ]);
  const expected = items.map((item): NamedFlow & Place => ({
    ...item,
    kind: item.amount > 0n ? "receipt" : "debit",
    count: 1,
  }));
  const flows = groupBy([...sent, ...unsent, ...expected], keyOf);

  const forecasts: AccountForecast[] = [];
  for (const { termsId, accounts, ...fund } of funds) {
    if (!termsId) continue;
    const terms = await termsOf(db, termsId);
    const horizon = horizonOf(calendar, terms.timing.calendar, beijingDate(now));
    for (const account of accounts as Account[]) {
      const run = forecast(availableIn(account), flows.get(keyOf(account)) ?? [], horizon, now);
      forecasts.push({ fund, account, terms, horizon, now, ...run });
    }
  }
  return forecasts;
}
