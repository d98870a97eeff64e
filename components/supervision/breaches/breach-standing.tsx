import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { Alert, Card, DescriptionList, LinkButton, Stat, Stats } from "@/components/kit/ui";
import { describeLimit } from "@/lib/domain/agreements/limits/describe-limit";
import { sideFor } from "@/lib/domain/supervision/breaches/next-step";
import { deadlineText, figureText, groundsText } from "@/lib/domain/supervision/breaches/notice";
import type { BreachDetail } from "@/lib/server/supervision/breaches/breach-history";
import { BreachCause, CureDate } from "./breach-pieces";

type Props = { breach: BreachDetail };

export function NextStep({ breach: { next, letter } }: Props): ReactNode {
  const t = useTranslations();
  if (!next) return null;
  const isOnLetter = letter && (next === "reply" || next === "recheck" || next === "report");
  return (
    <Alert
      tone={next === "report" ? "danger" : "warning"}
      title={t("breaches.nextFor", { side: sideFor(next), step: t(`breaches.nextSteps.${next}`) })}
      action={
        isOnLetter && (
          <LinkButton size="sm" href={`/letters/${letter.id}`}>
            {t("breaches.actions.openLetter")}
          </LinkButton>
        )
      }
    />
  );
}

export function BreachFigures({ breach }: Props): ReactNode {
  const t = useTranslations();
  const { say } = useWords();
  const { limit, first, latest, missed } = breach;
  const hasFigure = latest.outcome === "fail" || latest.outcome === "pass";
  return (
    <Stats>
      <Stat label={t("breaches.firstFigure")} value={figureText(limit, first, say)} hint={first.date} />
      <Stat
        label={t("breaches.latestFigure")}
        value={hasFigure ? figureText(limit, latest, say) : t(`breaches.outcomes.${latest.outcome}`)}
        hint={latest.date}
        tone={latest.outcome === "fail" ? "danger" : latest.outcome === "unknown" ? "warning" : "success"}
      />
      <Stat label={t("letters.cureBy")} value={<CureDate breach={breach} />} tone={missed ? "danger" : "neutral"} />
    </Stats>
  );
}

export function BreachStanding({ breach }: Props): ReactNode {
  const t = useTranslations();
  const { say } = useWords();
  const { limit, first, days, activeDays, decision } = breach;
  const worsened = days.filter(({ date, superseded }) => !superseded && date > first.date && activeDays.includes(date));
  const grounds = [first, ...worsened.reverse()].map((day) => (
    <p key={day.date}>{`${day.date} ${groundsText(limit, day, say)}`}</p>
  ));
  return (
    <Card title={t("breaches.standing")}>
      <DescriptionList
        items={[
          { label: t("breaches.limit"), value: describeLimit(limit, say) },
          { label: t("breaches.cause"), value: <BreachCause breach={breach} /> },
          { label: t("breaches.suggestion"), value: grounds },
          decision && {
            label: t("breaches.decision"),
            value: `${t(`breaches.causes.${decision.cause}`)} · ${decision.reason}`,
          },
          { label: t("breaches.grace"), value: deadlineText(limit, breach, say) },
        ]}
      />
    </Card>
  );
}
