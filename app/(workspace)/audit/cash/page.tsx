import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EntryTable } from "@/components/cash/entry-table";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { ExportButton } from "@/components/kit/files/export-button";
import { PrintButton } from "@/components/kit/files/print-button";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Amount, EmptyState, type Filter, fundFilter, Pager, periodFilters, Stat, Stats } from "@/components/kit/ui";
import { namedAs } from "@/lib/domain/cash/account";
import { accountInAddress } from "@/lib/domain/cash/naming";
import { cashPeriodQuerySchema, getCashPeriod } from "@/lib/server/audit/workbench/get-cash-period";
import { listAccounts } from "@/lib/server/cash/accounts/list-accounts";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export default async function CashPeriodPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("auditor");
  const [t, query, funds] = await Promise.all([getTranslations(), searchParams, listOpenFunds(actor)]);
  if (!funds[0]) return <EmptyState title={t("audit.noFunds")} description={t("audit.noFundsHint")} />;
  const fund = String(query.fund || funds[0].code);
  const accounts = (await orNotFound(listAccounts(actor, fund))).items;
  // An account left in the address from another fund gives way to this fund's first.
  const account = accountInAddress(accounts, query) ?? (query.account ? accounts[0] : undefined);
  const key = account && { account: undefined, ...namedAs(account) };
  const { answer, problems } = await answerAddress(cashPeriodQuerySchema, { ...query, fund, ...key }, (asked) =>
    getCashPeriod(actor, asked),
  );
  const options = accounts.map(({ id, kind, currency, number }) => ({
    value: id,
    label: `${t(`accountKinds.${kind}`)} ${currency} ${number}`,
  }));
  const filters: Filter[] = [
    fundFilter(t, funds, { className: "w-60", defaultValue: fund }),
    { name: "account", label: t("accounts.one"), className: "w-72", options, defaultValue: account?.id },
    ...periodFilters(t, answer),
  ];
  return (
    <>
      <CheckedFilters filters={filters} problems={problems}>
        {answer && (
          <PrintButton
            list="account-statements"
            filter={{ fund, account: answer.account, from: answer.from, to: answer.to }}
          />
        )}
        {answer && <ExportButton path="/exports/audit/cash" filter={{ fund, ...key }} />}
      </CheckedFilters>
      {answer && (
        <>
          <Stats>
            {(["opening", "moneyIn", "moneyOut", "closing"] as const).map((figure) => (
              <Stat
                key={figure}
                label={t(`audit.cash.${figure}`)}
                value={<Amount value={answer[figure]} currency={answer.currency} signed={figure === "moneyIn"} />}
              />
            ))}
          </Stats>
          <ul className="flex flex-wrap gap-x-6 gap-y-1">
            {answer.kinds.map(({ kind, count, amount }) => (
              <li key={kind}>
                {t(`cash.kinds.${kind}`)} <span className="text-muted">{t("common.count", { count })}</span>{" "}
                <Amount value={amount} currency={answer.currency} signed className="font-medium" />
              </li>
            ))}
            <li className="ml-auto text-muted">{t("audit.cash.period", { from: answer.from, to: answer.to })}</li>
          </ul>
          <EntryTable entries={answer.items} />
          <Pager next={answer.nextCursor} />
        </>
      )}
    </>
  );
}
