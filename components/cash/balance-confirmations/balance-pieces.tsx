import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, Amount, badgeFor, Code, Table, TextLink } from "@/components/kit/ui";
import { balancePath } from "@/lib/domain/cash/balance-confirmation";
import { accountPath } from "@/lib/domain/cash/naming";
import { shortNameOf } from "@/lib/domain/platform/short-name";
import type { BalanceView } from "@/lib/server/cash/balance-confirmations/list-balances";

export const BalanceBadge = badgeFor("balances.states", {
  pending: "warning",
  stale: "danger",
  valid: "success",
  outdated: "danger",
  keyStolen: "danger",
  replaced: "neutral",
  declined: "danger",
  withdrawn: "neutral",
});

/** Why it cannot be signed or relied on. */
export function BalanceAlert({ balance: { state, decided, replacedBy } }: { balance: BalanceView }): ReactNode {
  const t = useTranslations("balances.alerts");
  if (state === "valid" || state === "pending") return null;
  const text = t(state, { number: replacedBy?.number ?? "", reason: decided?.reason ?? "" });
  return (
    <Alert tone="warning">{replacedBy ? <TextLink href={balancePath(replacedBy.id)}>{text}</TextLink> : text}</Alert>
  );
}

/** What is signed, beside what the books and the bank now say of that day. */
export function BalanceAccounts({ balance: { content, present } }: { balance: BalanceView }): ReactNode {
  const t = useTranslations();
  const { fundCode, date } = content;
  const rows = content.accounts.map((account, index) => ({ ...account, now: present[index] }));
  const marked = (value: string | undefined, against: string | undefined): ReactNode => (
    <Amount value={value ?? null} className={value === against ? undefined : "font-semibold text-danger"} />
  );
  return (
    <Table
      label={t("cash.accounts")}
      rows={rows}
      columns={[
        {
          header: t("accounts.one"),
          cell: ({ id, kind, currency, number }) => (
            <TextLink href={accountPath({ fundCode, currency, account: id }, `/statements/${date}`)}>
              {t(`accountKinds.${kind}`)} {number}
            </TextLink>
          ),
          sub: ({ bankName }) => bankName,
        },
        {
          header: t("balances.certified"),
          amount: ({ balance, currency }) => ({ value: balance, currency, className: "font-semibold" }),
        },
        rows.some(({ balance, now }) => balance !== now?.balance) && {
          ...{ header: t("balances.present"), numeric: true },
          cell: ({ balance, now }) => marked(now?.balance, balance),
        },
        {
          ...{ header: t("statements.bankBalance"), numeric: true },
          cell: ({ now }) =>
            now?.bankBalance ? (
              marked(now.bankBalance, now.balance)
            ) : (
              <span className="text-muted">{t("balances.bankUnknown")}</span>
            ),
        },
      ]}
    />
  );
}

export function BalanceTable({ balances, empty }: { balances: BalanceView[]; empty: ReactNode }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("balances.title")}
      rows={balances}
      rowHref={({ id }) => balancePath(id)}
      empty={empty}
      columns={[
        {
          header: t("common.fund"),
          cell: ({ content }) => shortNameOf({ name: content.fundName }),
          sub: ({ content }) => <Code>{content.number}</Code>,
        },
        { header: t("balances.date"), nowrap: true, cell: ({ content }) => content.date },
        { header: t("balances.to"), cell: ({ content }) => content.auditor.name, sub: ({ proposed }) => proposed.by },
        {
          header: t("common.custodian"),
          cell: ({ content }) => content.custodianName,
          sub: ({ decided, status }) => status !== "withdrawn" && decided?.by,
        },
        {
          ...{ header: t("balances.certified"), numeric: true },
          cell: ({ content }) =>
            content.accounts.map(({ id, balance, currency }) => (
              <span key={id} className="block">
                <Amount value={balance} currency={currency} />
              </span>
            )),
        },
        { header: t("common.status"), nowrap: true, cell: ({ state }) => <BalanceBadge status={state} /> },
      ]}
    />
  );
}
