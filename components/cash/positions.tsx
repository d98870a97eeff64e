import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Badge, Code, Sub, Table, TextLink } from "@/components/kit/ui";
import { keyOf } from "@/lib/domain/cash/account";
import { accountPath } from "@/lib/domain/cash/naming";
import { groupBy } from "@/lib/domain/platform/group-by";
import type { PositionList, PositionTotal, PositionView } from "@/lib/server/cash/accounts/list-accounts";
import { Shortfall } from "./accounts/account-tiles";
import { cashPath, inFlightPath } from "./paths";

type Row = PositionView | PositionTotal;

const isAccount = (row: Row): row is PositionView => "id" in row;
const ofAccount =
  <T,>(show: (position: PositionView) => T) =>
  (row: Row): T | undefined =>
    isAccount(row) ? show(row) : undefined;

/** A fund's open accounts in one currency stand together, over their total if there are several. */
function rowsOf({ items, totals }: PositionList): Row[] {
  const groupOf = ({ fundCode, currency }: Row): string => `${fundCode} ${currency}`;
  const sums = groupBy(
    totals.filter(({ accounts }) => accounts > 1),
    groupOf,
  );
  const open = groupBy(
    items.filter(({ closedOn }) => !closedOn),
    groupOf,
  );
  return [
    ...[...open].flatMap(([group, accounts]) => [...accounts, ...(sums.get(group) ?? [])]),
    ...items.filter(({ closedOn }) => closedOn),
  ];
}

function pathOf(position: PositionView): string {
  const { fundCode, isMain, currency, closedOn } = position;
  return isMain && currency === "CNY" && !closedOn ? cashPath(fundCode) : accountPath({ fundCode, ...keyOf(position) });
}

function InFlight({ position: { inFlight, fundCode, currency } }: { position: PositionView }): ReactNode {
  const t = useTranslations("cash");
  if (!inFlight?.count) return "—";
  return (
    <>
      <Amount value={inFlight.amount} />
      <Sub>
        <TextLink href={inFlightPath(fundCode, currency)}>{t("inFlightCount", { count: inFlight.count })}</TextLink>
      </Sub>
    </>
  );
}

interface PositionTableProps {
  positions: PositionList;
  /** Gives each account's own name, in place of the fund's and of what is in flight. */
  ofOneFund?: boolean;
  /** Keeps the order given, with no fund's total. */
  asListed?: boolean;
  isFiltered?: boolean;
  actions?: (position: PositionView) => ReactNode;
}

export function PositionTable({
  positions,
  ofOneFund = false,
  asListed,
  isFiltered,
  actions,
}: PositionTableProps): ReactNode {
  const t = useTranslations();
  return (
    <Table<Row>
      label={t("cash.accounts")}
      rows={asListed ? positions.items : rowsOf(positions)}
      empty={t(isFiltered ? "funds.noMatch" : "cash.noAccounts")}
      rowKey={(row) => (isAccount(row) ? row.id : `${row.fundCode} ${row.currency}`)}
      rowHref={ofAccount(pathOf)}
      rowClassName={(row) => !isAccount(row) && "bg-sunken font-semibold"}
      columns={[
        !ofOneFund && { header: t("common.fund"), cell: (row) => row.fundCode, sub: ofAccount((row) => row.fundName) },
        {
          header: t("accounts.one"),
          nowrap: true,
          cell: (row) =>
            isAccount(row)
              ? `${t(`accountKinds.${row.kind}`)} ${row.currency}`
              : t("accounts.total", { currency: row.currency, count: row.accounts }),
          sub: ofAccount(({ closedOn: date }) => date && <Badge>{t("accounts.closedOn", { date })}</Badge>),
        },
        {
          header: t("cash.account"),
          cell: ofAccount(({ number }) => <Code>{number}</Code>),
          sub: ofAccount(({ name, bankName }) => (ofOneFund ? name : bankName)),
        },
        ofOneFund && {
          header: t("accounts.fields.bankName"),
          cell: ofAccount(({ bankName }) => bankName),
          sub: ofAccount(({ bankCode, bic }) => [bankCode, bic].filter(Boolean).join(" · ")),
        },
        {
          header: t("cash.balance"),
          amount: ({ balance }) => ({ value: balance }),
          sub: ({ asOf }) => asOf && t("cash.asOf", { date: asOf }),
        },
        { header: t("cash.held"), amount: ({ held, asOf }) => ({ value: asOf ? null : held }) },
        {
          header: t("cash.available"),
          amount: ({ available, asOf }) => ({ value: asOf ? null : available, className: "font-semibold" }),
          sub: ofAccount((position) => <Shortfall position={position} />),
        },
        !ofOneFund && {
          header: t("cash.inFlight"),
          numeric: true,
          cell: ofAccount((row) => <InFlight position={row} />),
        },
        actions !== undefined && { header: t("common.actions"), nowrap: true, cell: ofAccount(actions) },
      ]}
    />
  );
}
