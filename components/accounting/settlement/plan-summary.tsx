import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, DescriptionList, groupDigits, Sub } from "@/components/kit/ui";
import { type PlanContent, sumsOf } from "@/lib/domain/accounting/settlement/dividend";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { fromDecimal, MAX_MINOR } from "@/lib/domain/platform/money/money";

/** What is signed, and the arithmetic that follows from it. */
export function PlanSummary({ content }: { content: PlanContent }): ReactNode {
  const t = useTranslations();
  const { fundCode, shareClass, currency, baseDate, payDate, unitValue, perTenUnits, units, reinvested } = content;
  const { perUnit, unitValueAfter, total, cash } = sumsOf(content);
  const money = (value: string): ReactNode => <Amount value={value} currency={currency} className="font-medium" />;
  const cashMinor = fromDecimal(cash, currency);
  return (
    <DescriptionList
      items={[
        { label: t("common.fund"), value: `${fundCode} ${shareClass ?? ""}` },
        { label: t("dividends.baseDate"), value: baseDate },
        { label: t("dividends.payDate"), value: payDate },
        { label: t("dividends.perTenUnits"), value: perTenUnits },
        { label: t("dividends.distributable"), value: money(content.distributable) },
        { label: t("dividends.unitValueAfter"), value: `${unitValue} − ${perUnit} = ${unitValueAfter}` },
        {
          label: t("dividends.total"),
          value: (
            <>
              {groupDigits(units)} × {perUnit} = {money(total)}
            </>
          ),
        },
        { label: t("dividends.reinvested"), value: money(reinvested) },
        {
          label: t("dividends.cash"),
          value: (
            <>
              {groupDigits(total)} − {groupDigits(reinvested)} = {money(cash)}
              {cashMinor > 0n && cashMinor <= MAX_MINOR && <Sub>{toCapitals(cashMinor, currency)}</Sub>}
            </>
          ),
        },
      ]}
    />
  );
}
