import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TextLink } from "@/components/kit/ui";
import { Alert } from "@/components/kit/ui/alert";
import { type Actor, FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import type { CalendarWarnings } from "@/lib/server/agreements/calendar/get-calendar";

const PLACE = "mb-3 print:hidden";

/** Above every page, for as long as they hold. */
export function CalendarAlerts({ actor, end, closures }: CalendarWarnings & { actor: Actor }): ReactNode {
  const t = useTranslations("calendar");
  const ended = end.daysLeft < 0;
  return (
    <>
      {end.near && (
        <Alert tone={ended ? "danger" : "warning"} className={PLACE}>
          {ended ? t("ended", { year: end.missingYear }) : t("ending", { year: end.missingYear, days: end.daysLeft })}
          <TextLink href={`/calendar?year=${end.missingYear}`} className="ml-2">
            {hasRole(actor, "operator") ? t("load", { year: end.missingYear }) : t("see")}
          </TextLink>
        </Alert>
      )}
      {closures.length > 0 && (
        <Alert tone="warning" className={PLACE}>
          {closures.map((closure) => t("closure.notice", closure)).join(" ")}
          {hasRole(actor, ...FUND_READERS) && (
            <TextLink href="/calendar/affected" className="ml-2">
              {t("affected.title")}
            </TextLink>
          )}
        </Alert>
      )}
    </>
  );
}
