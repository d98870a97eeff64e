import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { formatMoment, TextLink } from "@/components/kit/ui";
import { particularsOf } from "@/lib/domain/supervision/breaches/timeline";
import type { BreachHistory } from "@/lib/server/supervision/breaches/breach-history";

export function BreachTimeline({ breach: { limit, steps } }: { breach: BreachHistory }): ReactNode {
  const t = useTranslations("breaches");
  const { say } = useWords();
  return (
    <ol aria-label={t("timeline")} className="space-y-2">
      {steps.map((step, index) => (
        <li key={index} className="grid gap-x-4 sm:grid-cols-[8.5rem_minmax(0,1fr)_auto]">
          <span className="text-muted tabular-nums">{formatMoment(step.at)}</span>
          <span className="wrap-anywhere">
            <span className="mr-2 font-medium">
              {step.letter ? (
                <TextLink href={`/letters/${step.letter.id}`}>{t(`steps.${step.action}`)}</TextLink>
              ) : (
                t(`steps.${step.action}`)
              )}
            </span>
            {particularsOf(limit, step, say).join(" · ")}
          </span>
          <span className="text-muted">{step.by ?? t("byHufu")}</span>
        </li>
      ))}
    </ol>
  );
}
