import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { titled } from "@/components/kit/shell/pages";
import { Alert, EmptyState, FilterBar, LinkButton, Page } from "@/components/kit/ui";
import { ConfirmMany } from "@/components/work/proposals/confirm-many";
import { GroupReview } from "@/components/work/proposals/reviews.server";
import { PARTIES } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { inGroups } from "@/lib/domain/platform/proposal";
import { proposalMessage } from "@/lib/i18n/keys";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listPendingProposals } from "@/lib/server/platform/proposals/list-pending";

/** A change in many funds counts as one. Those that are confirmed make room for the rest. */
const MOST_SHOWN = 200;

export const generateMetadata = titled("proposals.title");

export default async function ProposalsPage({
  searchParams,
}: {
  searchParams: Promise<{ kind?: string; q?: string; group?: string }>;
}): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, { kind, q = "", group }, all] = await Promise.all([
    getTranslations(),
    searchParams,
    listPendingProposals(actor),
  ]);
  const kinds = [...groupBy(all, (one) => one.kind)].map(([value, { length }]) => ({
    value,
    label: `${t(proposalMessage(value, "name"))} (${length})`,
  }));
  const found = inGroups(
    all.filter(
      (one) =>
        (!kind || one.kind === kind) &&
        (!group || one.group?.key === group) &&
        `${one.title} ${one.group?.title ?? ""}`.includes(q),
    ),
  );
  const items = found
    .slice(0, MOST_SHOWN)
    .map((proposals) => ({ proposals, review: <GroupReview actor={actor} proposals={proposals} /> }));
  return (
    <Page narrow title={t("proposals.title")} description={t("proposals.description")}>
      <FilterBar
        filters={[
          { name: "kind", label: t("common.type"), options: kinds },
          { name: "q", label: t("proposals.search") },
        ]}
      >
        {group && <LinkButton href="/proposals">{t("proposals.many.showAll")}</LinkButton>}
      </FilterBar>
      {found.length > MOST_SHOWN && <Alert>{t("proposals.more", { shown: MOST_SHOWN, count: found.length })}</Alert>}
      {found.length > 0 ? <ConfirmMany items={items} /> : <EmptyState title={t("proposals.none")} />}
    </Page>
  );
}
