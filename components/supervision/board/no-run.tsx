import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { offerPath } from "@/lib/domain/agreements/terms/offers";
import { Card, EmptyState, LinkButton } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import type { FundLimits } from "@/lib/server/supervision/board/get-fund-limits";

/** Why a fund has nothing to show for a day, and what would change that. */
export function NoRun({
  view: { state, lacksLimits, fundCode },
  isParty,
}: {
  view: FundLimits;
  isParty: boolean;
}): ReactNode {
  const t = useTranslations("limitBoard");
  const reason = lacksLimits ? "noLimits" : state === "judging" || state === "noTable" ? state : "before";
  const actions = {
    noLimits: <LinkButton href={offerPath("limits")}>{t("addLimits")}</LinkButton>,
    noTable: <LinkButton href={listHref("/holdings", { fund: fundCode })}>{t("importTable")}</LinkButton>,
    ...{ judging: null, before: null },
  };
  return (
    <Card>
      <EmptyState title={t(`funds.${state}`)} description={t(`noRun.${reason}`)} action={isParty && actions[reason]} />
    </Card>
  );
}
