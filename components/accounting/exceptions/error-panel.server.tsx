import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, LinkButton } from "@/components/kit/ui";
import { errorStageOf } from "@/lib/domain/accounting/exceptions/valuation-error";
import { valuationPath } from "@/lib/domain/accounting/valuation/view";
import { accountPath } from "@/lib/domain/cash/naming";
import { formatAmount } from "@/lib/domain/platform/money/money";
import { formatMoment } from "@/lib/domain/platform/time";
import { awaitedCompensation } from "@/lib/server/accounting/exceptions/awaited-compensation";
import type { Course } from "@/lib/server/agreements/matters/list-matters";

/** How far an error has come, and what is next. */
export async function ErrorPanel({ course }: { course: Course }): Promise<ReactNode> {
  const steps = course.matters.flatMap(({ status, content }) => (status === "confirmed" ? content : []));
  const [first] = steps;
  if (!first) return null;
  const [t, awaited] = await Promise.all([getTranslations("exceptions"), awaitedCompensation(first.id)]);
  const stage = errorStageOf(steps);
  const link = (href: string, label: string): ReactNode => (
    <LinkButton size="sm" href={href}>
      {label}
    </LinkButton>
  );
  return (
    <>
      <Alert
        tone={stage === "closed" ? "success" : "info"}
        title={t(`stages.${stage}`)}
        action={link(valuationPath(first.fundCode, first.date), t("seeDay"))}
      >
        {t(`next.${stage}`)}
      </Alert>
      {awaited.map(({ id, amount, counterparty, dueAt, currency }) => (
        <Alert
          key={id}
          tone="warning"
          action={link(accountPath({ fundCode: first.fundCode, currency }, "/expected"), t("see"))}
        >
          {t("awaited", { payer: counterparty ?? "", amount: formatAmount(amount, currency), at: formatMoment(dueAt) })}
        </Alert>
      ))}
    </>
  );
}
