import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Filter, optionsOf, Tabs, type Tone } from "@/components/kit/ui";
import { THING_NAMES } from "@/lib/domain/agreements/duties/things-due";
import { type Actor, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import type { DueItem, DueState } from "@/lib/domain/supervision/due/due-item";
import type { MessageKey } from "@/lib/i18n/keys";

const TONES: Record<DueState, Tone> = {
  due: "warning",
  returned: "danger",
  "in-review": "info",
  done: "success",
  exempt: "neutral",
};

export function DueBadges({ item: { state, overdue } }: { item: Pick<DueItem, "state" | "overdue"> }): ReactNode {
  const t = useTranslations("reports");
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={TONES[state]} dot>
        {t(`states.${state}`)}
      </Badge>
      {overdue && <Badge tone="danger">{t("states.overdue")}</Badge>}
    </span>
  );
}

export const thingFilter = (t: (key: MessageKey) => string): Filter => ({
  ...{ name: "thing", label: t("reports.thing"), type: "picker" },
  options: optionsOf(THING_NAMES, (thing) => t(`things.${thing}`)),
});

/** An auditor has only the archive. */
export function ReportTabs({ actor }: { actor: Actor }): ReactNode {
  const t = useTranslations("reports");
  const tabs = [
    { href: "/reports", label: t("due") },
    { href: "/reports/archive", label: t("archive.title") },
    { href: "/reports/readers", label: t("readers.title") },
  ];
  return hasRole(actor, ...PARTIES) && <Tabs label={t("title")} tabs={tabs} />;
}
