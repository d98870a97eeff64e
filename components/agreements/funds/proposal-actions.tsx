import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Alert, formatMoment, LinkButton } from "@/components/kit/ui";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { FundDetail } from "@/lib/server/agreements/funds/get-fund";
import { CloseProposal } from "./close-proposal";
import { ProposalSummary } from "./fund-pieces";

/** What an admin can do about a fund that has not opened. */
export function ProposalActions({
  actor,
  fund: { code, status, proposal },
}: {
  actor: Actor;
  fund: FundDetail;
}): ReactNode {
  const t = useTranslations("funds");
  if (!proposal || !hasRole(actor, "admin")) return null;
  const isManager = hasRole(actor, "manager");
  if (status === "declined") {
    return !isManager && <LinkButton href={`/funds/new?from=${code}`}>{t("proposeAgain")}</LinkButton>;
  }
  const way = isManager ? "decline" : "withdraw";
  const summary = <ProposalSummary proposal={proposal} />;
  return (
    <>
      <CloseProposal
        way={way}
        path={`/funds/${code}`}
        sign={{ action: `fund.${way}`, content: proposal }}
        summary={summary}
      />
      {isManager && (
        <ActionButton
          label={t("confirm")}
          variant="primary"
          path={`/funds/${code}/confirm`}
          sign={{ action: "fund.confirm", content: proposal }}
          summary={summary}
          confirm={t("confirmHint")}
          success={t("opened")}
        />
      )}
    </>
  );
}

export function ProposalState({ fund: { status, closed } }: { fund: FundDetail }): ReactNode {
  const t = useTranslations("funds");
  if (!closed) return status === "proposed" && <Alert>{t("awaiting")}</Alert>;
  return (
    <Alert tone="warning" title={t("closedBy", { by: closed.by, at: formatMoment(closed.at) })}>
      {closed.reason}
    </Alert>
  );
}
