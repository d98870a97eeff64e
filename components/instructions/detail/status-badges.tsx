import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, StatusBadge } from "@/components/kit/ui";
import { OPEN } from "@/lib/domain/platform/instruction-statuses";
import type { InstructionView } from "@/lib/server/instructions/lifecycle/view";

export function StatusBadges({
  instruction: { status, late, origin, claimedBy },
}: {
  instruction: InstructionView;
}): ReactNode {
  const t = useTranslations();
  return (
    <>
      <span data-testid="status" className="inline-flex">
        <StatusBadge status={status} />
      </span>
      {late && <Badge tone="danger">{t("instructionDetail.late")}</Badge>}
      {origin !== "screen" && <Badge>{t(`origins.${origin}`)}</Badge>}
      {claimedBy && OPEN.includes(status) && (
        <Badge>{t("instructionDetail.claimedBy", { name: claimedBy.name })}</Badge>
      )}
    </>
  );
}
