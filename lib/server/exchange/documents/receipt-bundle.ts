import { MAX_PRINTED } from "@/lib/domain/exchange/print-limits";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { findReceipts, type ReceiptFilter } from "@/lib/server/exchange/receipts/find-receipts";
import { receiptViewOf } from "@/lib/server/exchange/receipts/list-receipts";
import { loadReceipts, type Receipt } from "@/lib/server/exchange/receipts/load-receipts";
import { requireSomeGranted } from "@/lib/server/exchange/receipts/print-scope";
import { layOutCover } from "./cover-document";
import { type Bundle, fields, inBatches, joined, type Press, type Say, table, type TableValue } from "./document";
import { layOutReceipt } from "./receipt-document";

function indexRow(say: Say, receipt: Receipt, index: number): TableValue[] {
  const { number, valueDate, kind, counterparty, memo, amount, currency, undone, corrected } = receiptViewOf(receipt);
  const marks = joined(undone && say(`receipts.marks.${undone.how}`), corrected && say("receipts.marks.corrected"));
  return [
    ...[String(index + 1), number, valueDate],
    { text: say(`cash.kinds.${kind}`), note: marks },
    counterparty ?? memo,
    `${currency} ${formatAmount(amount, currency)}`,
  ];
}

/** The receipts of a filtered list, behind their totals and index. */
export async function composeReceipts(press: Press, filter: ReceiptFilter): Promise<Bundle> {
  const { actor, say } = press;
  const { scope, keys, count, totals } = await findReceipts(actor, filter, { take: MAX_PRINTED.receipts });
  requireSomeGranted(scope);
  if (count > MAX_PRINTED.receipts) throw refusal("TOO_MANY_RECEIPTS", { count, max: MAX_PRINTED.receipts });
  const receipts = await inBatches(keys, (batch) => loadReceipts(actor, batch));
  if (receipts.length === 0) throw refusal("NOTHING_TO_PRINT");

  const { direction, kind, q } = filter;
  const narrowed = joined(direction && say(`cash.directions.${direction}`), kind && say(`cash.kinds.${kind}`), q);
  const blocks = [
    ...(narrowed ? [fields([say("ui.filters"), narrowed])] : []),
    ...totals.map(({ currency, direction, count, amount }) =>
      fields(
        [say(`cash.directions.${direction}`), say("receipts.count", { count })],
        [say("receipts.total"), `${currency} ${formatAmount(amount, currency)}`, "amount"],
      ),
    ),
    { heading: say("receipts.index", { count: receipts.length }) },
    table(
      [
        [say("cash.seq"), 3.5, "figure"],
        [say("receipts.number"), 14],
        [say("cash.valueDate"), 6],
        [say("common.type"), 7],
        [say("receipts.party"), 11],
        [say("common.amount"), 10, "figure"],
      ],
      receipts.map((receipt, index) => indexRow(say, receipt, index)),
    ),
  ];
  const title = say("receipts.titles.receipts");
  return {
    cover: layOutCover(say, { title, prefix: "HD", query: filter, scope, blocks }),
    following: receipts.map((receipt) => () => layOutReceipt(press, receipt)),
  };
}
