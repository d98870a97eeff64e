import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, badgeFor } from "@/components/kit/ui";
import { hasNoPeriod } from "@/lib/domain/supervision/breaches/standing";
import type { BreachView } from "@/lib/server/supervision/breaches/breach-views";

const EndingBadge = badgeFor("breaches.endings", {
  ...{ cured: "success", closed: "success" },
  ...{ lapsed: "neutral", removed: "neutral", corrected: "neutral", merged: "neutral" },
});

type Props = { breach: BreachView };

export function BreachBadges({ breach: { end, missed, reportedOn } }: Props): ReactNode {
  const t = useTranslations();
  return (
    <span data-testid="breach-status" className="inline-flex flex-wrap gap-1">
      {end && <EndingBadge status={end.how} />}
      {(missed || !end) && (
        <Badge tone={missed ? "danger" : "warning"} dot>
          {t(missed ? "breaches.statuses.missed" : "breaches.statuses.open")}
        </Badge>
      )}
      {reportedOn && <Badge>{t("letters.flags.reported")}</Badge>}
    </span>
  );
}

/** A suggestion does not look like a decision. */
export function BreachCause({ breach: { cause, needsDecision } }: Props): ReactNode {
  const t = useTranslations("breaches");
  const word = t(`causes.${cause}`);
  if (needsDecision) return <span className="text-muted">{t("suggested", { cause: word })}</span>;
  return <Badge tone={cause === "active" ? "danger" : "info"}>{word}</Badge>;
}

export function CureDate({ breach: { cureBy, grace } }: Props): ReactNode {
  const t = useTranslations("breaches");
  return cureBy ?? <span className="text-muted">{t(hasNoPeriod(grace) ? "atOnce" : "undated")}</span>;
}
