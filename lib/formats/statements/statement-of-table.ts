import { type Directions, type Question, settleDirections } from "@/lib/domain/cash/statements/directions";
import { mayBeAccount } from "@/lib/domain/cash/statements/of-account";
import { saysReversal } from "@/lib/domain/cash/statements/reversal";
import { type BankLine, checkRunningBalance } from "@/lib/domain/cash/statements/statement";
import { CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import { formatAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { type Layout, noteOfLines, type Table, type TableError } from "@/lib/formats/tables";
import { accountAmongParties, counterpartyOf, withSidesByParty } from "./own-account";
import { amountStated, checkStated, currencyStated, statedAs } from "./stated-around";
import type { StatementColumn } from "./statement-columns";
import { answerIn, type DirectionQuestion, type ReadStatement, type StatementOptions } from "./statement-reading";
import { accountOf, dateColumnOf, type StatementRow } from "./statement-row";

type DatedRow = StatementRow & { date: string };

export function missingColumns({ mapping, line }: Layout): TableError[] {
  const has = (key: StatementColumn): boolean => mapping.includes(key);
  const hasAmounts = has("amount") || (has("debit") && has("credit"));
  return [
    ...(has(dateColumnOf(has)) ? [] : [{ line, column: "", code: "STATEMENT_NO_DATES" }]),
    ...(hasAmounts ? [] : [{ line, column: "", code: "STATEMENT_NO_AMOUNTS" }]),
  ];
}

/** One fault for a cell: an amount that cannot be read is not also missing. */
function withoutEchoes(errors: TableError[]): TableError[] {
  const isMoney = ({ field }: TableError): boolean => ["debit", "credit", "amount", "balance"].includes(field ?? "");
  const unread = new Set(errors.filter((error) => isMoney(error) && error.code !== "REQUIRED").map(({ line }) => line));
  return errors.filter((error) => !(error.code === "REQUIRED" && isMoney(error) && unread.has(error.line)));
}

const cellAt = ({ headings, mapping }: Layout, line: number, field: StatementColumn): Omit<TableError, "code"> => ({
  ...{ line, field },
  column: headings[mapping.indexOf(field)] ?? "",
});

/** The first line, in the table or around it, that is of another account or currency than the rest. */
function strangerIn(
  { rows, stated, layout }: Table<StatementRow>,
  account: string | null,
  currency: Currency,
): TableError | undefined {
  const isOther = (named: string | null): boolean =>
    Boolean(named && account && !mayBeAccount(named, account) && !mayBeAccount(account, named));
  const row = rows.find((each) => each.currency !== currency || isOther(each.account));
  if (row)
    return { ...cellAt(layout, row.line, row.currency === currency ? "account" : "currency"), code: "STATEMENT_MIXED" };
  // Above the table a card's number may stand beside the account's, so only a later one begins another account.
  const later = statedAs(stated, "account").find(
    ({ line, cell }) => line > layout.line && isOther(accountOf(cell, true)),
  );
  if (later) return { line: later.line, column: later.label, code: "STATEMENT_MIXED" };
  for (const each of layout.mapping.includes("currency") ? [] : statedAs(stated, "currency")) {
    const [named, where] = [currencyStated(each), { line: each.line, column: each.label }];
    if (named === null) return { ...where, code: "NOT_ONE_OF", params: { values: CURRENCIES.join(", ") } };
    if (named && named !== currency) return { ...where, code: "STATEMENT_MIXED" };
  }
  return undefined;
}

export function accountStated({ rows, stated, layout }: Table<StatementRow>, wanted?: string): string | null {
  const all = statedAs(stated, "account");
  const named = all.filter(({ line }, index) => line < layout.line || index === 0);
  const around = named.flatMap(({ cell }) => accountOf(cell, true) ?? []);
  const above = around.find((one) => wanted && mayBeAccount(one, wanted)) ?? around[0];
  return rows.find(({ account }) => account)?.account ?? above ?? accountAmongParties(rows, wanted);
}

/** Rows that only state a balance, such as 期初余额, take part in the check under their neighbour's date. */
function dated(rows: StatementRow[]): DatedRow[] {
  let date = rows.find((row) => row.date)?.date;
  return rows.flatMap((row) => ((date = row.date ?? date) ? [{ ...row, date }] : []));
}

function bankLineOf(row: DatedRow, amount: bigint, own: string | null): BankLine {
  const { date, time, balance, reference, memo, side } = row;
  const { name: counterparty, account: counterpartyAccount } = counterpartyOf(row, amount, own);
  const reversal = saysReversal(memo) || (side !== null && amount !== 0n && amount > 0n === (side === "out"));
  return { date, time, amount, balance, reference, counterparty, counterpartyAccount, memo, reversal };
}

function shownQuestion(lines: Question<DatedRow>, currency: Currency): Omit<DirectionQuestion, "answer"> {
  const [{ line, mark, date, figure, counterparty, payer, payee, memo }] = lines;
  const about = [counterparty.name ?? [payer.name, payee.name].filter(Boolean).join(" → "), memo]
    .filter(Boolean)
    .join(" · ");
  return { line, count: lines.length, mark, date, amount: toDecimal(figure, currency), about };
}

/** The balance that an earlier statement left may prove the oldest line. If it does not fit, days may lie between. */
function directionsOf(rows: DatedRow[], opening: bigint | null, options: StatementOptions): Directions<DatedRow> {
  const { directions, closings = {} } = options;
  const own = settleDirections(rows, opening, (place) => answerIn(directions, place));
  if (directions || opening !== null || own.questions.length === 0) return own;
  const [first = ""] = rows.map(({ date }) => date).sort();
  const left =
    closings[
      Object.keys(closings)
        .sort()
        .findLast((date) => date < first) ?? ""
    ];
  const carried = left === undefined ? own : settleDirections(rows, left, () => undefined);
  return carried.isBroken || carried.questions.length > 0 ? own : carried;
}

export function statementOfTable(table: Table<StatementRow>, options: StatementOptions): ReadStatement {
  const { usual, number, directions } = options;
  const { layout, stated } = table;
  const currency = table.rows[0]?.currency ?? usual;
  const accountNumber = accountStated(table, number);
  const bare = table.rows.filter(({ isBare }) => isBare).map(({ line }) => line);
  const notes = [...table.notes, ...noteOfLines("LINES_ONLY_BALANCE", bare)];
  const refused = (...errors: TableError[]): ReadStatement => ({
    ...{ errors, notes },
    statement: { currency, accountNumber, entries: [], closings: {} },
  });
  const missing = missingColumns(layout);
  if (missing.length > 0) return refused(...missing);
  if (table.errors.length > 0) return { ...refused(), errors: withoutEchoes(table.errors) };
  const stranger = strangerIn(table, accountNumber, currency);
  if (stranger) return refused(stranger);

  const amountKey = layout.mapping.includes("debit") && layout.mapping.includes("credit") ? "debit" : "amount";
  const scale = layout.scales[layout.mapping.indexOf(amountKey)] ?? 0;
  const [opening, again] = statedAs(stated, "opening");
  const rows = dated(withSidesByParty(table.rows, accountNumber));
  const before = opening && !again ? amountStated(opening, currency, scale) : null;
  const { amounts, isBroken, ...asked } = directionsOf(rows, before, options);
  const questions = asked.questions.map((lines, place) => ({
    ...shownQuestion(lines, currency),
    answer: answerIn(directions, place) ?? null,
  }));
  const unknown = rows
    .filter((row) => !amounts.has(row))
    .map(({ line, side }) => ({
      ...cellAt(layout, line, amountKey),
      code: side ? "SIGN_UNCLEAR" : "DIRECTION_UNKNOWN",
    }));
  // Where no answer could mend the balances, the break is what is reported.
  if (unknown.length > 0 && !isBroken) return { ...refused(), errors: unknown, questions };

  const lines = rows.map((row) => {
    const entry = bankLineOf(row, amounts.get(row) ?? row.figure, accountNumber);
    return {
      ...entry,
      entry,
      line: row.line,
      side: row.side,
      lacksAmount: row.isBare && row.hasDetails,
      isMovement: row.side !== null || row.figure !== 0n,
    };
  });
  const checked = checkRunningBalance(lines);
  if (!checked.ok) {
    const { line, expected } = checked;
    const params = { stated: formatAmount(line.balance ?? 0n, currency), expected: formatAmount(expected, currency) };
    return {
      ...refused({ ...cellAt(layout, line.line, "balance"), code: "BALANCE_BROKEN", params }),
      questions: isBroken ? [] : questions,
    };
  }
  // No balance checks the oldest line's amount, so a blank there would lose a payment without a word.
  const [oldest] = checked.entries;
  if (oldest?.lacksAmount) return refused({ ...cellAt(layout, oldest.line, amountKey), code: "REQUIRED" });
  const differences = checkStated(stated, checked.entries, currency, scale);
  // 累计 may be of the year so far.
  const wrong = differences.filter(({ column }) => !column.includes("累计"));
  notes.push(...differences.filter((each) => !wrong.includes(each)));
  if (wrong.length > 0 || unknown.length > 0)
    return { ...refused(), errors: wrong.length > 0 ? wrong : unknown, questions };
  const entries = checked.entries.flatMap(({ entry }) => (entry.amount === 0n ? [] : entry));
  return { statement: { currency, accountNumber, entries, closings: checked.closings }, errors: [], notes, questions };
}
