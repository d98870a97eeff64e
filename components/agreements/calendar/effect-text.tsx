import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { formatMoment } from "@/components/kit/ui/format";
import type { AffectedInstruction } from "@/lib/server/agreements/calendar/affected-instructions";

export function EffectText({ affected: { effect, payDate, deadline } }: { affected: AffectedInstruction }): ReactNode {
  const t = useTranslations("calendar.affected");
  return effect.kind === "closed"
    ? t("closed", { date: payDate })
    : t("deadline", { before: formatMoment(deadline), after: formatMoment(effect.deadline) });
}
