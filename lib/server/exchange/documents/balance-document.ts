import { balancePath } from "@/lib/domain/cash/balance-confirmation";
import { MAX_PRINTED } from "@/lib/domain/exchange/print-limits";
import { groupBy } from "@/lib/domain/platform/group-by";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { formatAmount, fromDecimal } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { beijingDate, toIso } from "@/lib/domain/platform/time";
import type { Block } from "@/lib/formats/pdf/sheet";
import {
  type BalanceFilter,
  type BalanceView,
  balanceViewsOf,
  countBalances,
  findBalances,
  getBalance,
} from "@/lib/server/cash/balance-confirmations/list-balances";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { db, now } from "@/lib/server/platform/runtime";
import { compactDate } from "./account-rows";
import {
  alert,
  type Bundle,
  type Composer,
  type Document,
  fields,
  inBatches,
  label,
  moment,
  type Press,
  type Say,
  smallPrint,
  stamped,
  table,
} from "./document";

function accountTable(say: Say, { content: { accounts } }: BalanceView): Block {
  return table(
    [
      [say("accounts.one"), 17],
      [say("receipts.bank"), 12],
      [say("common.currency"), 4.5],
      [say("cash.balance"), 11, "figure"],
    ],
    accounts.map(({ kind, name, number, bankName, currency, balance }) => [
      { text: `${say(`accountKinds.${kind}`)} ${number}`, note: name },
      ...[bankName, currency, formatAmount(balance, currency)],
    ]),
  );
}

function totalRows(say: Say, { content: { accounts } }: BalanceView): Block[] {
  return [...groupBy(accounts, ({ currency }) => currency)].map(([currency, alike]) => {
    const total = alike.reduce((sum, { balance }) => sum + fromDecimal(balance, currency), 0n);
    // A late entry can leave a past day's balance below nil.
    const capitals = total < 0n ? `负${toCapitals(-total, currency)}` : toCapitals(total, currency);
    const figures = `${currency} ${formatAmount(total, currency)}`;
    return {
      row: [label(say("receipts.total"), 3), { text: capitals, span: 10 }, { text: figures, span: 7, look: "amount" }],
    };
  });
}

/** What the signature does not cover: the balance as it now stands, and what the bank's own statement says. */
function laterRows(say: Say, { content: { accounts, date }, present }: BalanceView): Block[] {
  return accounts.flatMap(({ number, currency, balance: signed }, index) => {
    const { balance = signed, bankBalance = null } = present[index] ?? {};
    const figure = (value: string | bigint): string => `${currency} ${formatAmount(value, currency)}`;
    const difference = figure(fromDecimal(balance, currency) - fromDecimal(signed, currency));
    const differs = bankBalance !== null && bankBalance !== balance;
    return [
      ...(balance === signed
        ? []
        : [alert(say("balances.nowIs", { number, date, balance: figure(balance), difference }))]),
      ...(differs ? [alert(say("balances.bankDiffers", { number, balance: figure(bankBalance) }))] : []),
    ];
  });
}

/** Read from the log, with all that is needed to check the signature. */
async function signatureBlocks(say: Say, { id, content }: BalanceView): Promise<Block[]> {
  const entry = await db().logEntry.findFirst({ where: { subjectId: id, kind: "balance.confirm" } });
  if (!entry) return [];
  const { actor, signed } = bodyOf(entry, "balance.confirm");
  return [
    { heading: say("documents.signedBy") },
    fields([say("balances.signedBy"), actor?.name], [say("balances.signedAt"), moment(toIso(entry.at))]),
    fields([say("balances.key"), signed.keyFingerprint]),
    { row: [label(say("balances.signature"), 3), { text: "", note: signed.signature, span: 17 }] },
    stamped(say, content.custodianName, [
      say("balances.stamp"),
      beijingDate(entry.at),
      say("receipts.stamps.business"),
    ]),
    smallPrint(say("balances.howToCheck", { seq: entry.seq })),
  ];
}

async function layOutBalance({ say }: Press, view: BalanceView): Promise<Document> {
  const { id, state, content, proposed, decided, replacedBy } = view;
  const { number, date, fundCode, fundName, auditor, custodianName, replaces } = content;
  const said = { number: replacedBy?.number ?? "", reason: decided?.reason ?? "" };
  const blocks = [
    ...(state === "valid" ? [] : [alert(say(`balances.alerts.${state}`, said))]),
    fields([say("balances.to"), auditor.name, "strong"]),
    fields([say("balances.date"), date, "strong"], [say("balances.askedBy"), `${proposed.by} ${moment(proposed.at)}`]),
    ...(replaces ? [fields([say("balances.replaces"), replaces])] : []),
    { paragraph: say("balances.statement", { date, fund: `${fundName} (${fundCode})` }) },
    accountTable(say, view),
    ...totalRows(say, view),
    ...laterRows(say, view),
    smallPrint(say("balances.scope")),
    ...(await signatureBlocks(say, view)),
  ];
  return {
    ...{ number, fundCode, blocks, issuer: custodianName, title: say("balances.one"), digest: digestOf(content) },
    subtitle: `${fundCode} ${fundName}`,
    watermark: state === "valid" ? null : say(`balances.states.${state}`),
    path: balancePath(id),
  };
}

/** The 余额证明. Until it is signed it has no stamp. */
export const composeBalance: Composer = async (press, id) => layOutBalance(press, await getBalance(press.actor, id));

/** The signed ones that a filter finds, but for those replaced. The cover also names those that it leaves out. */
export async function composeBalances(press: Press, filter: BalanceFilter): Promise<Bundle> {
  const { actor, say } = press;
  const [count, max] = [await countBalances(actor, filter), MAX_PRINTED.sheets];
  if (count > max) throw refusal("TOO_MANY_SHEETS", { count, max });
  const views = await inBatches(await findBalances(actor, filter, { take: max }), (rows) =>
    balanceViewsOf(actor, rows),
  );
  views.sort((a, b) => a.content.number.localeCompare(b.content.number));
  const isPrinted = ({ status, state }: BalanceView): boolean => status === "confirmed" && state !== "replaced";
  const [printed, others] = [views.filter(isPrinted), views.filter((view) => !isPrinted(view))];
  if (printed.length === 0) throw refusal("NO_BALANCE_SIGNED");

  const listOf = (listed: BalanceView[]): Block =>
    table(
      [
        [say("common.fund"), 15],
        [say("balances.number"), 12],
        [say("balances.to"), 12],
        [say("cash.balance"), 11, "figure"],
        [say("common.status"), 7],
      ],
      listed.flatMap(({ state, content: { fundCode, fundName, number, auditor, accounts } }) =>
        accounts.map(({ currency, balance, kind }, index) => [
          ...(index === 0
            ? [`${fundCode} ${fundName}`, number, auditor.name]
            : [say(`accountKinds.${kind}`), null, null]),
          ...[`${currency} ${formatAmount(balance, currency)}`, index === 0 ? say(`balances.states.${state}`) : null],
        ]),
      ),
    );
  const blocks = [
    fields([say("common.fund"), filter.fund?.replaceAll(",", ", ") ?? say("common.all")]),
    ...[{ heading: say("receipts.index", { count: printed.length }) }, listOf(printed)],
    ...(others.length > 0 ? [{ heading: say("balances.notPrinted", { count: others.length }) }, listOf(others)] : []),
  ];
  const cover = {
    ...{ blocks, watermark: null, title: say("balances.many"), subtitle: filter.date ?? "" },
    number: `YE-${compactDate(filter.date ?? beijingDate(now()))}`,
    path: `/receipts/balances${filter.date ? `?date=${filter.date}` : ""}`,
  };
  return { cover, following: printed.map((view) => () => layOutBalance(press, view)) };
}
