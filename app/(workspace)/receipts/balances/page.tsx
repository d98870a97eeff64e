import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { AskBalancesDialog } from "@/components/cash/balance-confirmations/ask-dialog";
import { BalanceTable } from "@/components/cash/balance-confirmations/balance-pieces";
import { CheckedFilters } from "@/components/instructions/list/checked-filters";
import { PrintButton } from "@/components/kit/files/print-button";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import {
  EmptyState,
  type Filter,
  fundFilter,
  fundOptions,
  LinkButton,
  namedOptions,
  optionsOf,
  Page,
  PagedList,
} from "@/components/kit/ui";
import { BALANCE } from "@/lib/domain/cash/balance-confirmation";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { PROPOSAL_STATUSES } from "@/lib/domain/platform/proposal";
import { listAuditors } from "@/lib/server/cash/balance-confirmations/balance-access";
import { balanceQuerySchema, countBalances, listBalances } from "@/lib/server/cash/balance-confirmations/list-balances";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { answerAddress } from "@/lib/server/platform/access/answer-address";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export const generateMetadata = titled("balances.title");

export default async function BalancesPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, query, funds] = await Promise.all([getTranslations(), searchParams, listOpenFunds(actor)]);
  const [{ answer, problems }, auditors, toSign] = await Promise.all([
    answerAddress(balanceQuerySchema, query, (asked) => listBalances(actor, asked)),
    actor.organisationKind === "auditor" ? undefined : listAuditors(actor).then(namedOptions),
    hasRole(actor, ...BALANCE.deciders) ? countBalances(actor, { status: "pending" }) : 0,
  ]);
  const statuses = optionsOf(PROPOSAL_STATUSES, (one) => t(`balances.states.${one === "confirmed" ? "valid" : one}`));
  const filters: Filter[] = [
    fundFilter(t, funds, { type: "multi-picker" }),
    { name: "date", label: t("balances.date"), type: "date" },
    ...(auditors ? [{ name: "auditorId", label: t("balances.to"), className: "w-56", options: auditors }] : []),
    { name: "status", label: t("common.status"), options: statuses },
  ];
  const actions = (
    <>
      {answer && answer.items.length > 0 && <PrintButton list="balance-confirmations" />}
      {toSign > 0 && (
        <LinkButton variant="primary" href="/proposals?kind=balance">
          {t("balances.signAll", { count: toSign })}
        </LinkButton>
      )}
      {hasRole(actor, ...BALANCE.proposers) && <AskBalancesDialog funds={fundOptions(funds)} auditors={auditors} />}
    </>
  );
  const empty = <EmptyState title={t("balances.none")} description={t("balances.noneHint")} />;
  return (
    <Page title={t("balances.title")} description={t("balances.description")} actions={actions}>
      <CheckedFilters filters={filters} problems={problems} />
      {answer && <PagedList page={answer}>{(items) => <BalanceTable balances={items} empty={empty} />}</PagedList>}
    </Page>
  );
}
