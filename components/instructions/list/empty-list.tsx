import { CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EmptyState, LinkButton } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { isQueue } from "@/lib/domain/instructions/views";
import type { OrganisationKind } from "@/lib/domain/platform/actor";

export function EmptyList({ viewer, query }: { viewer: OrganisationKind; query: Record<string, string> }): ReactNode {
  const t = useTranslations();
  const { needs, status, desk: _desk, order: _order, ...narrowing } = query;
  const isNarrowed = Object.keys(narrowing).length > 0;
  if (!isNarrowed && isQueue(viewer, query)) {
    const hint = t(viewer === "manager" ? "queue.managerEmptyHint" : "instructionLists.queue.emptyHint");
    return <EmptyState icon={<CircleCheck />} title={t("instructionLists.queue.empty")} description={hint} />;
  }
  if (!isNarrowed && !status) return <EmptyState title={t("instructionLists.none")} />;
  const widen = isNarrowed && (needs ?? status) && (
    <LinkButton href={listHref("/instructions", narrowing)}>{t("instructionLists.searchAll")}</LinkButton>
  );
  return (
    <EmptyState title={t("instructionLists.noMatch")} description={t("instructionLists.noMatchHint")} action={widen} />
  );
}
