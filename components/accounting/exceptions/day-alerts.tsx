import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { unitValuesOf } from "@/components/accounting/valuation/valuation-table";
import { Alert, groupDigits, LinkButton } from "@/components/kit/ui";
import { suspectedErrors } from "@/lib/domain/accounting/exceptions/suspected-errors";
import { VALUATION_ERROR } from "@/lib/domain/accounting/exceptions/valuation-error";
import type { ValuationDetail } from "@/lib/domain/accounting/valuation/view";
import { newMatterPath } from "@/lib/domain/agreements/matters/matter";
import { isZero } from "@/lib/domain/platform/money/money";

interface DayAlertsProps {
  detail: ValuationDetail;
  /** Given for someone who may record an error. */
  today?: string;
}

/** What is exceptional about a valuation's day. */
export function DayAlerts({ detail, today }: DayAlertsProps): ReactNode {
  const t = useTranslations("exceptions");
  const { fundCode, date, suspension, sidePocket, errors } = detail;
  const link = (href: string, label = t("see")): ReactNode => (
    <LinkButton size="sm" href={href}>
      {label}
    </LinkButton>
  );
  return (
    <>
      {suspension && (
        <Alert action={link(suspension.href)}>
          {t("suspendedDay", { from: suspension.from, until: String(suspension.until) })}
        </Alert>
      )}
      {sidePocket && (
        <Alert action={link(sidePocket.href)}>
          {isZero(sidePocket.pocketed)
            ? t("pocketApart")
            : t("pocketWithin", { amount: groupDigits(sidePocket.pocketed) })}
          {sidePocket.main && <b className="ms-1">{t("mainUnitValue", { values: unitValuesOf(sidePocket.main) })}</b>}
        </Alert>
      )}
      {errors.map(({ href, title, stage }) => (
        <Alert key={href} action={link(href)}>
          {t("errorAt", { title, stage: t(`stages.${stage}`) })}
        </Alert>
      ))}
      {today &&
        suspectedErrors(detail).map(({ shareClass, ...values }) => {
          const given = { fund: fundCode, date, foundOn: today, shareClass: shareClass ?? undefined, ...values };
          return (
            <Alert key={shareClass} action={link(newMatterPath(VALUATION_ERROR.name, given), t("record"))}>
              {t("suspected", { shareClass: String(shareClass), ...values })}
            </Alert>
          );
        })}
    </>
  );
}
