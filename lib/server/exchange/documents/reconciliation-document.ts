import { accountPath } from "@/lib/domain/cash/naming";
import type { DayContent, DayStatus } from "@/lib/domain/cash/statements/day";
import { MAX_PRINTED } from "@/lib/domain/exchange/print-limits";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { formatAmount, fromDecimal } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import type { Block } from "@/lib/formats/pdf/sheet";
import { lastSignOff, statusOf } from "@/lib/server/cash/statements/day-content";
import { getDay } from "@/lib/server/cash/statements/get-day";
import {
  findPrintScope,
  type NamedAccount,
  type PrintScope,
  type PrintScopeQuery,
  requireSomeGranted,
} from "@/lib/server/exchange/receipts/print-scope";
import type { DaySignOff } from "@/lib/server/generated/prisma/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { db, now } from "@/lib/server/platform/runtime";
import { accountRows, accountTagOf, compactDate, headOf } from "./account-rows";
import { layOutCover } from "./cover-document";
import {
  alert,
  type Bundle,
  type Document,
  fields,
  joined,
  label,
  moment,
  type Press,
  type Say,
  smallPrint,
  table,
} from "./document";

interface AccountDay {
  account: NamedAccount;
  date: string;
}

interface Reconciliation extends AccountDay {
  status: DayStatus;
  /** The figures as they now stand. */
  present: DayContent;
  signOff: DaySignOff | null;
}

const figureOf = ({ currency }: DayContent, value: string | bigint | null): string =>
  value === null ? "—" : formatAmount(value, currency);

/** Each side's balance, moved by what only the other has. */
function adjustmentTable(say: Say, content: DayContent): Block {
  const { breaks, currency } = content;
  const columnOf = (balance: string | null, other: "bank" | "books"): string[] => {
    const amounts = breaks.filter(({ side }) => side === other).map(({ amount }) => fromDecimal(amount, currency));
    const sumOf = (sign: bigint): bigint =>
      amounts.reduce((sum, one) => (one * sign > 0n ? sum + one * sign : sum), 0n);
    const adjusted = balance === null ? null : fromDecimal(balance, currency) + sumOf(1n) - sumOf(-1n);
    return [balance, sumOf(1n), sumOf(-1n), adjusted].map((value) => figureOf(content, value));
  };
  const [books, bank] = [columnOf(content.bookBalance, "bank"), columnOf(content.bankBalance, "books")];
  const [item, amount] = [say("receipts.day.item"), say("common.amount")];
  return table(
    [
      [item, 6],
      [amount, 4, "figure"],
      [item, 6],
      [amount, 4, "figure"],
    ],
    (["balance", "plus", "minus", "adjusted"] as const).map((line, index) => [
      ...[say(`receipts.day.books.${line}`), books[index] ?? null],
      ...[say(`receipts.day.bank.${line}`), bank[index] ?? null],
    ]),
  );
}

function breakBlocks(say: Say, content: DayContent): Block[] {
  if (content.breaks.length === 0) return [];
  const rows = content.breaks.map(({ side, date, reference, memo, amount, explanation, clearsOn }) => [
    ...[say(`statements.sides.${side}`), date, { text: memo ?? "", note: reference ?? "" }, figureOf(content, amount)],
    explanation ?? (clearsOn && say("statements.clearsOn", { date: clearsOn })),
  ]);
  const columns: Parameters<typeof table>[0] = [
    [say("common.type"), 10],
    [say("common.date"), 6],
    [say("cash.memo"), 14],
    [say("common.amount"), 8, "figure"],
    [say("statements.explanation"), 13],
  ];
  return [{ heading: say("statements.breaks") }, table(columns, rows)];
}

/** Who signed is read from the log, which the integrity check holds to its checkpoints. */
async function signatureRows(say: Say, { account, signOff }: Reconciliation): Promise<Block[]> {
  const where = { subjectId: signOff?.id, logId: account.fundId, kind: { startsWith: "reconciliation." } };
  const logged = signOff ? await db().logEntry.findMany({ where }) : [];
  const rowOf = async (side: "custodian" | "manager", remark?: string | null): Promise<Block> => {
    const head = [label(say(`common.${side}`), 3), { text: account[`${side}Name`], span: 7 }];
    const entry = logged.find(({ kind }) => (kind === "reconciliation.sign") === (side === "custodian"));
    if (!entry) return { row: [...head, { text: say("receipts.day.notSigned"), span: 10, look: "alert" }] };
    const body = bodyOf(entry, "reconciliation.");
    const fingerprint = "signed" in body ? body.signed.keyFingerprint : null;
    const isStolen = fingerprint && (await db().signingKey.count({ where: { fingerprint, status: "revoked" } }));
    const act = say(fingerprint ? "receipts.day.signedBy" : "receipts.day.disputedBy", {
      name: body.actor?.name ?? "",
    });
    const key = fingerprint && say("documents.key", { key: fingerprint.slice(0, 16) });
    const note = joined(moment(toIso(entry.at)), key, !!isStolen && say("receipts.keyStolen"));
    return { row: [...head, { text: joined(act, remark), note, span: 10 }] };
  };
  return [await rowOf("custodian", signOff?.note), await rowOf("manager", signOff?.reason)];
}

/** The 余额调节表. Once it is signed, the figures printed are those signed, and any change since is said beside them. */
async function layOutReconciliation({ say }: Press, day: Reconciliation): Promise<Document> {
  const { account, date, status, present, signOff } = day;
  const content = signOff?.content ?? present;
  const { fundCode, currency, id } = account;
  const figures = { bank: figureOf(present, present.bankBalance), books: figureOf(present, present.bookBalance) };
  const round = signOff && signOff.round > 1 && say("receipts.day.round", { round: signOff.round });
  const blocks = [
    ...(status === "agreed" ? [] : [alert(say(`receipts.day.alerts.${status}`, figures))]),
    ...accountRows(say, account),
    fields(
      [say("common.date"), date],
      [say("common.status"), joined(say(`statements.statuses.${status}`), round), "strong"],
    ),
    { heading: say("receipts.day.adjustment") },
    adjustmentTable(say, content),
    fields([say("statements.remainder"), figureOf(content, content.remainder), "amount"]),
    ...breakBlocks(say, content),
    { heading: say("statements.signOff") },
    ...(await signatureRows(say, day)),
    smallPrint(say("receipts.day.note")),
  ];
  return {
    ...{ ...headOf(account), blocks, title: say("receipts.titles.reconciliation") },
    number: `TJ-${accountTagOf(account)}-${compactDate(date)}${signOff ? `-${signOff.round}` : ""}`,
    digest: signOff ? digestOf(content) : undefined,
    watermark: status === "agreed" ? null : say(`receipts.day.marks.${status}`),
    path: accountPath({ fundCode, currency, account: id }, `/statements/${date}`),
  };
}

const DAYS_WITH_FIGURES = `
  SELECT coalesce(json_agg(d ORDER BY d."rank", d."date"), '[]')::text AS json FROM (
    SELECT s."rank", x."date" FROM jsonb_to_recordset($1::text::jsonb) s("rank" int, "id" uuid, "from" text, "to" text), LATERAL (
      SELECT "date" FROM "DaySignOff" WHERE "accountId" = s."id" AND "date" BETWEEN s."from" AND s."to"
      UNION SELECT y."date" FROM "StatementDay" y JOIN "Statement" t ON t."id" = y."statementId" AND t."withdrawnAt" IS NULL
      WHERE y."accountId" = s."id" AND y."date" BETWEEN s."from" AND s."to"
    ) x
  ) d`;

/** For one day, every account that was open. For a period, the days that have a bank's statement or a signature. */
async function daysIn({ from, to, accounts }: PrintScope): Promise<AccountDay[]> {
  if (from === to) {
    const open = accounts.filter(
      ({ granted, opened, closedOn }) => granted.length > 0 && opened <= to && (closedOn ?? to) >= to,
    );
    return to > beijingDate(now()) ? [] : open.map((account) => ({ account, date: to }));
  }
  const spans = accounts.flatMap(({ id, granted }, rank) => granted.map((period) => ({ rank, id, ...period })));
  const days = await queryJson<{ rank: number; date: string }[]>(db(), DAYS_WITH_FIGURES, JSON.stringify(spans));
  return days.flatMap(({ rank, date }) => accounts.slice(rank, rank + 1).map((account) => ({ account, date })));
}

/** One account's day, or many behind a list of where each stands. */
export async function composeReconciliations(press: Press, query: PrintScopeQuery): Promise<Document | Bundle> {
  const { actor, say } = press;
  const scope = await findPrintScope(actor, query);
  requireSomeGranted(scope);
  const asked = await daysIn(scope);
  if (asked.length > MAX_PRINTED.sheets)
    throw refusal("TOO_MANY_SHEETS", { count: asked.length, max: MAX_PRINTED.sheets });
  const days: Reconciliation[] = [];
  for (const { account, date } of asked) {
    const { content: present } = await getDay(actor, { code: account.fundCode, date }, { account: account.id });
    const signOff = await lastSignOff(db(), account.id, date);
    days.push({ account, date, present, signOff, status: statusOf(signOff, present) });
  }
  const [first] = days;
  if (!first) throw refusal("NOTHING_TO_PRINT");
  if (scope.accounts.length === 1 && scope.from === scope.to) return layOutReconciliation(press, first);
  const index = table(
    [
      [say("common.fund"), 15],
      [say("accounts.one"), 14],
      [say("common.date"), 6],
      [say("statements.bookBalance"), 8.5, "figure"],
      [say("common.status"), 7.5],
    ],
    days.map(({ account: { fundCode, fundName, currency, number }, date, present, status }) => [
      ...[`${fundCode} ${fundName}`, `${currency} ${number}`, date],
      ...[figureOf(present, present.bookBalance), say(`statements.statuses.${status}`)],
    ]),
  );
  const blocks = [
    ...(scope.from === scope.to ? [] : [smallPrint(say("receipts.day.daysListed"))]),
    ...[{ heading: say("receipts.index", { count: days.length }) }, index],
  ];
  const title = say("receipts.titles.reconciliations");
  return {
    cover: layOutCover(say, { title, prefix: "TJ", query, scope, blocks }),
    following: days.map((day) => () => layOutReconciliation(press, day)),
  };
}
