import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ReceiptTable } from "@/components/exchange/receipts/receipt-table";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { PrintButton } from "@/components/kit/files/print-button";
import { type Query, type RouteProps, titled } from "@/components/kit/shell/pages";
import {
  Alert,
  Amount,
  EmptyState,
  type Filter,
  fundFilter,
  optionsOf,
  Page,
  Pager,
  periodFilters,
  TextLink,
} from "@/components/kit/ui";
import { LeftOutAlert } from "@/components/kit/ui/left-out-alert";
import { DIRECTIONS } from "@/lib/domain/cash/booking";
import { MAX_PRINTED } from "@/lib/domain/exchange/print-limits";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { addDays } from "@/lib/domain/platform/time";
import { RECEIPT_KINDS } from "@/lib/server/exchange/receipts/find-receipts";
import { listReceipts, type ReceiptList, receiptListQuerySchema } from "@/lib/server/exchange/receipts/list-receipts";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export const generateMetadata = titled("nav.receipts");

function dayPath(query: Query, day: string): string {
  const asked = Object.entries({ ...query, cursor: undefined, from: day, to: day });
  return `/receipts?${new URLSearchParams(asked.flatMap(([name, value]) => (value ? [[name, String(value)]] : [])))}`;
}

async function Found({ list, query }: { list: ReceiptList; query: Query }): Promise<ReactNode> {
  const t = await getTranslations();
  const { from, to, leftOut, count, totals, items } = list;
  const period = from === to ? from : t("receipts.period", { from, to });
  const empty = list.isAnyGranted ? (
    <EmptyState title={t("receipts.none", { period })} description={t("receipts.noneHint")} />
  ) : (
    t("receipts.noneGranted")
  );
  return (
    <>
      <LeftOutAlert leftOut={leftOut} />
      {count > MAX_PRINTED.receipts && (
        <Alert>{t("refusals.TOO_MANY_RECEIPTS", { count, max: MAX_PRINTED.receipts })}</Alert>
      )}
      <div className="flex flex-wrap items-center gap-x-6 gap-y-1">
        {totals.map(({ currency, direction, count, amount }) => (
          <span key={currency + direction}>
            {t(`cash.directions.${direction}`)} <span className="text-muted">{t("receipts.count", { count })}</span>{" "}
            <Amount value={amount} currency={currency} className="font-semibold" />
          </span>
        ))}
        {from === to && (
          <span className="ml-auto flex gap-4">
            <TextLink href={dayPath(query, addDays(to, -1))}>{t("receipts.dayBefore")}</TextLink>
            <TextLink href={dayPath(query, addDays(to, 1))}>{t("receipts.dayAfter")}</TextLink>
          </span>
        )}
      </div>
      <ReceiptTable receipts={items} empty={empty} />
      <Pager next={list.nextCursor} />
    </>
  );
}

export default async function ReceiptsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, query, funds] = await Promise.all([getTranslations(), searchParams, listOpenFunds(actor)]);
  const { answer, problems } = await answerAddress(receiptListQuerySchema, query, (asked) =>
    listReceipts(actor, asked),
  );
  const filters: Filter[] = [
    { name: "q", label: t("common.search"), type: "search", placeholder: t("receipts.searchHint") },
    fundFilter(t, funds, { type: "multi-picker" }),
    ...periodFilters(t, answer),
    {
      name: "direction",
      label: t("cash.direction"),
      className: "w-28",
      options: optionsOf(DIRECTIONS, (one) => t(`cash.directions.${one}`)),
    },
    {
      name: "kind",
      label: t("common.type"),
      more: true,
      options: optionsOf(RECEIPT_KINDS, (one) => t(`cash.kinds.${one}`)),
    },
    { name: "currency", label: t("common.currency"), more: true, className: "w-24", options: optionsOf(CURRENCIES) },
  ];
  const filter = { from: answer?.from, to: answer?.to };
  const actions = answer && (
    <>
      <PrintButton list="account-statements" filter={filter} />
      <PrintButton list="reconciliations" filter={filter} />
      {answer.count > 0 && (
        <PrintButton list="receipts" filter={filter} variant="primary">
          {t("receipts.printCount", { count: answer.count })}
        </PrintButton>
      )}
    </>
  );
  return (
    <Page title={t("nav.receipts")} description={t("receipts.description")} actions={actions}>
      <CheckedFilters filters={filters} problems={problems} />
      {answer && <Found list={answer} query={query} />}
    </Page>
  );
}
