import { Circle, CircleCheck } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, LinkButton } from "@/components/kit/ui";
import type { Checklist, Step } from "@/lib/server/work/dashboard/checklist-steps";

const NAMES_SHOWN = 5;

function StepRow({ step: { key, done, lacking = [], href } }: { step: Step }): ReactNode {
  const t = useTranslations("checklist");
  const format = useFormatter();
  const names = format.list(lacking.slice(0, NAMES_SHOWN), { style: "narrow" });
  return (
    <li className="flex min-h-9 items-center gap-2 px-4 py-1 not-first:border-t">
      {done ? <CircleCheck className="text-success" /> : <Circle className="text-warning" />}
      <span className="sr-only">{t(done ? "done" : "missing")}</span>
      <span className={done ? "text-muted" : "shrink-0 font-medium"}>{t(`steps.${key}.label`)}</span>
      {!done && (
        <span className="flex-1 text-muted">
          {lacking.length > 0 && t("lacking", { names, more: Math.max(0, lacking.length - NAMES_SHOWN) })}
          {t(`steps.${key}.hint`)}
        </span>
      )}
      {!done && href && (
        <LinkButton size="sm" href={href}>
          {t("go")}
        </LinkButton>
      )}
    </li>
  );
}

/** Once some fund can pay, only the steps that name what still lacks them are worth the room. */
export function ChecklistCard({ steps, running }: Checklist): ReactNode {
  const t = useTranslations("checklist");
  const missing = steps.filter(({ done }) => !done);
  if (missing.length === 0) return null;
  const shown = running ? missing.filter(({ lacking }) => lacking?.length !== 0) : steps;
  return (
    <Card
      flush
      title={t("title")}
      description={!running && t("progress", { done: steps.length - missing.length, all: steps.length })}
    >
      <ol>
        {shown.map((step) => (
          <StepRow key={step.key} step={step} />
        ))}
      </ol>
    </Card>
  );
}
