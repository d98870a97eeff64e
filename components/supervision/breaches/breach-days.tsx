import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { badgeFor, TableCard } from "@/components/kit/ui";
import { figureText } from "@/lib/domain/supervision/breaches/notice";
import { limitPath } from "@/lib/domain/supervision/runs/paths";
import type { BreachDetail } from "@/lib/server/supervision/breaches/breach-history";

const OutcomeBadge = badgeFor("breaches.outcomes", {
  ...{ fail: "danger", unknown: "warning", pass: "success" },
  ...{ gone: "success", idle: "neutral", removed: "neutral" },
});

export function BreachDays({ breach: { fundCode, limit, days } }: { breach: BreachDetail }): ReactNode {
  const t = useTranslations();
  const { say } = useWords();
  return (
    <TableCard
      title={t("breaches.byDay")}
      rows={days}
      rowHref={({ date, superseded, outcome }) =>
        superseded || outcome === "removed" ? undefined : limitPath(fundCode, limit.id, { date })
      }
      rowClassName={({ superseded }) => superseded && "text-muted"}
      columns={[
        {
          header: t("common.date"),
          nowrap: true,
          cell: ({ date }) => date,
          sub: ({ superseded }) => superseded && t("breaches.superseded"),
        },
        {
          header: t("breaches.figure"),
          numeric: true,
          cell: (day) => (day.superseded ? <s>{figureText(limit, day, say)}</s> : figureText(limit, day, say)),
        },
        { header: t("breaches.outcome"), cell: ({ outcome }) => <OutcomeBadge status={outcome} /> },
        {
          header: t("breaches.dealing"),
          cell: ({ dealing }) => dealing && dealing.effect !== "none" && t(`breaches.effects.${dealing.effect}`),
        },
      ]}
    />
  );
}
