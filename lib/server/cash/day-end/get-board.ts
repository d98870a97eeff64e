import { z } from "zod";
import { namedAs } from "@/lib/domain/cash/account";
import { accountLabelSchema, labelOf } from "@/lib/domain/cash/naming";
import { BOARD_STATES, boardStateOf, boardStateSchema, dayToClose } from "@/lib/domain/cash/statements/board";
import { DAY_STATUSES, dayContentOf, dayContentSchema } from "@/lib/domain/cash/statements/day";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { refusal } from "@/lib/domain/platform/refusal";
import { dateText, optionalText, uuidText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { fundsLeftToOthers } from "@/lib/server/agreements/desks/own-desks";
import { statusOf } from "@/lib/server/cash/statements/day-content";
import { runningOn } from "@/lib/server/platform/access/funds";
import { covers, grantsOf, type Reach } from "@/lib/server/platform/access/grants";
import { offsetCursor, paging } from "@/lib/server/platform/paging";
import { db, now, runtime } from "@/lib/server/platform/runtime";
import { type DayFigures, readDayFigures } from "./day-figures";
import { type DeskAccount, listDeskAccounts } from "./desk-accounts";

/** A page is what can be signed at once. */
const PAGE = paging(MAX_BATCH_ITEMS);

export const boardQuerySchema = z
  .object({
    date: dateText.describe("By default the last working day, which from 16:00 is today"),
    state: boardStateSchema,
    party: uuidText.describe("One of `parties`"),
    fund: optionalText(20).describe("A fund's code"),
    desk: z.enum(["mine", "all"]).describe("At a custodian, the caller's own desks"),
    cursor: offsetCursor,
  })
  .partial();

const rowSchema = accountLabelSchema.extend({
  fundCode: z.string(),
  fundName: z.string(),
  party: z.string(),
  currency: z.enum(CURRENCIES),
  state: boardStateSchema,
  status: z.enum(DAY_STATUSES),
  bankBalance: z.string().nullable(),
  typed: z.boolean().describe("A person gave the bank's balance, and no statement"),
  bookBalance: z.string(),
  difference: z.string().nullable(),
  unmatched: z.int().describe("Lines up to the day that are on no entry, and unexplained"),
  breaks: z.int().describe("All other breaks"),
  round: z.int().nullable().describe("Of the custodian's last sign-off"),
  note: z.string().nullable().describe("The manager's reason for a dispute, or else the custodian's note"),
  content: dayContentSchema.nullable().describe("What is signed, where it is ready or awaiting"),
});
export type BoardRow = z.infer<typeof rowSchema>;

export const boardSchema = z.object({
  date: z.string(),
  counts: z.record(boardStateSchema, z.int()).describe("Under every filter but `state`"),
  parties: z.array(z.object({ id: z.string(), name: z.string() })),
  outsideGrant: z.array(z.string()).describe("An auditor's funds that are left out, as no grant covers the day"),
  items: z.array(rowSchema),
  nextCursor: z.int().nullable(),
});
export type Board = z.infer<typeof boardSchema>;

function rowOf(account: DeskAccount, date: string, figures: DayFigures): BoardRow {
  const { currency, fund } = account;
  const { signOff, typed, unmatched, mayHaveMoved } = figures;
  const minor = (text: string | null): bigint | null => (text === null ? null : BigInt(text));
  const [bank, books] = [minor(figures.bank), BigInt(figures.books)];
  const place = { installation: runtime().installationId, fundCode: fund.code, ...namedAs(account), date };
  const content = dayContentOf(place, { bank, books }, []);
  const { bankBalance, bookBalance } = content;
  const breaks = figures.explained + figures.absent + figures.straddling;
  const hasBreaks = unmatched + breaks > 0;
  // The list is not at hand where there are breaks, but one that was signed without any has changed.
  const isChanged = hasBreaks && signOff?.status === "awaiting" && signOff.content.breaks.length === 0;
  const status = isChanged ? "changed" : statusOf(signOff, hasBreaks ? { bankBalance, bookBalance } : content);
  const bankBefore = minor(figures.bankBefore);
  const state = boardStateOf({ bank, books, status, breaks: unmatched + breaks, mayHaveMoved, bankBefore });
  return {
    ...{ fundCode: fund.code, fundName: fund.name, party: account.party.name, ...labelOf(account), currency },
    ...{ state, status, bankBalance, typed, bookBalance, unmatched, breaks },
    difference: bank === null ? null : toDecimal(bank - books, currency),
    round: signOff?.round ?? null,
    note: (status !== "changed" && (signOff?.reason ?? signOff?.note)) || null,
    content: state === "ready" || state === "awaiting" ? content : null,
  };
}

/** An auditor whose grants have all ended starts at their last day. */
async function usualDate(grants: Reach[] = []): Promise<string> {
  const usual = dayToClose(await loadCalendar(), now());
  const ends = grants.map(({ toDate }) => (toDate && toDate < usual ? toDate : usual));
  return ends.sort().at(-1) ?? usual;
}

/** Every account's day, breaks first. The number of queries does not depend on the number of accounts. */
export async function getBoard(actor: Actor, query: z.output<typeof boardQuerySchema>): Promise<Board> {
  const { state, party, fund, desk, cursor = 0 } = query;
  const [grants, elsewhere] = await Promise.all([
    actor.organisationKind === "auditor" ? grantsOf(actor) : undefined,
    desk === "mine" ? fundsLeftToOthers(actor) : ([] as string[]),
  ]);
  const date = query.date ?? (await usualDate(grants));
  if (date > beijingDate(now())) throw refusal("DAY_NOT_COME", { date }, "date");
  const all = await listDeskAccounts(actor, runningOn(date));
  const asked = all.filter(
    (account) =>
      account.opened <= date &&
      date <= (account.closedOn ?? date) &&
      (!party || account.party.id === party) &&
      (!fund || account.fund.code === fund) &&
      !elsewhere.includes(account.fundId),
  );
  const granted = grants && new Set(grants.filter((grant) => covers(grant, date)).map(({ fundId }) => fundId));
  const isShown = ({ fundId }: DeskAccount): boolean => granted?.has(fundId) ?? true;
  const ids = asked.filter(isShown).map(({ id }) => id);
  const figures = new Map((await readDayFigures(db(), ids, date)).map((day) => [day.id, day]));
  const rows = asked.flatMap((account) => {
    const day = figures.get(account.id);
    return day ? rowOf(account, date, day) : [];
  });
  const byState = groupBy(rows, (row) => row.state);
  const listed = (state ? [state] : BOARD_STATES).flatMap((each) => byState.get(each) ?? []);
  const counts = Object.fromEntries(BOARD_STATES.map((each) => [each, byState.get(each)?.length ?? 0]));
  return {
    date,
    counts: counts as Board["counts"],
    parties: [...new Map(all.map((account) => [account.party.id, account.party])).values()],
    outsideGrant: [...new Set(asked.filter((account) => !isShown(account)).map((account) => account.fund.code))],
    ...PAGE.cutAt(cursor, listed.slice(cursor, cursor + PAGE.take)),
  };
}
