import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, Amount, groupDigits, Link, LinkButton, Stat, Stats, TableCard } from "@/components/kit/ui";
import { feePath, type FeeSheetView } from "@/lib/domain/accounting/fees/view";
import { valuationPath } from "@/lib/domain/accounting/valuation/view";
import { formatRate } from "@/lib/domain/agreements/terms/parts";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { Confirmations } from "./fee-pieces";

type Props = { sheet: FeeSheetView };

function DayLink({ fundCode, date }: { fundCode: string; date: string }): ReactNode {
  return (
    <Link href={valuationPath(fundCode, date)} className="text-info underline decoration-info/30 underline-offset-2">
      {date}
    </Link>
  );
}

export function StatementAlerts({ sheet }: Props): ReactNode {
  const { fundCode, missing, state, instruction, furtherPayments, amount, lines, total } = sheet;
  const agreed = sheet.figures?.agreed;
  const months = useTranslations("feeMonths");
  const t = useTranslations("fees");
  const accounts = `/lists?${new URLSearchParams({ kind: "ACCOUNT", fund: fundCode })}`;
  const isSent = state === "sent" || state === "paid";
  const inYuan = instruction && [instruction, ...furtherPayments].filter(({ currency }) => currency === "CNY");
  const paid = inYuan && yuan(inYuan.reduce((sum, one) => sum + fen(one.amount), 0n));
  return (
    <>
      {missing.length > 0 && (
        <Alert tone={state === "accruing" ? "info" : "warning"} title={t("missing")}>
          <span className="flex flex-wrap gap-x-3">
            {missing.map((date) => (
              <DayLink key={date} fundCode={fundCode} date={date} />
            ))}
          </span>
        </Alert>
      )}
      {agreed && agreed !== total && lines.length > 0 && lines.every(({ fee }) => fee !== null) && (
        <Alert tone="warning">
          {months("dailyDiffers", { daily: groupDigits(total), agreed: groupDigits(agreed) })}
        </Alert>
      )}
      {state === "noAccount" && (
        <Alert
          tone="warning"
          action={
            <LinkButton size="sm" href={accounts}>
              {t("notify")}
            </LinkButton>
          }
        >
          {t("noAccount")}
        </Alert>
      )}
      {paid && amount !== null && paid !== amount && (
        <Alert tone="warning">
          {t(isSent ? "paidOther" : "draftOther", { paid: groupDigits(paid), due: groupDigits(amount) })}
        </Alert>
      )}
    </>
  );
}

export function StatementSums({ sheet }: Props): ReactNode {
  const t = useTranslations();
  const { fundCode, type, total, accrued, adjustment, amount, payBy, clause, instruction, confirmations } = sheet;
  const isDaily = sheet.lines.length > 0;
  return (
    <Stats>
      <Stat
        label={t("fees.accrued")}
        value={<Amount value={sheet.figures?.agreed ?? (isDaily ? total : null)} />}
        hint={sheet.figures?.agreed ? t("feeMonths.figures.agreed") : isDaily && accrued === null && t("fees.soFar")}
      />
      {adjustment && (
        <Stat
          label={t("fees.adjustment")}
          value={<Amount value={adjustment.amount} signed />}
          href={feePath(fundCode, adjustment.month, type)}
          hint={t("fees.adjustmentSum", {
            month: adjustment.month,
            due: groupDigits(adjustment.due),
            paid: groupDigits(adjustment.paid),
          })}
        />
      )}
      <Stat
        label={t("fees.due")}
        value={<Amount value={amount} />}
        hint={confirmations.length > 0 && <Confirmations fee={sheet} named />}
      />
      <Stat label={t("fees.payBy")} value={payBy ?? "—"} hint={t("fees.clause", { clause })} />
      {instruction && (
        <Stat
          label={t("fees.instruction")}
          value={t(`status.${instruction.status}`)}
          hint={instruction.number}
          href={`/instructions/${instruction.id}`}
        />
      )}
      {sheet.furtherPayments.map(({ id, number, status, amount: further, isTopUp }) => (
        <Stat
          key={id}
          label={t(isTopUp ? "debts.note" : "debts.paidAgain")}
          value={<Amount value={further} />}
          hint={`${number} · ${t(`status.${status}`)}`}
          href={`/instructions/${id}`}
        />
      ))}
    </Stats>
  );
}

export function StatementLines({ sheet: { fundCode, lines, total, figures } }: Props): ReactNode {
  const t = useTranslations();
  return (
    <TableCard
      title={t("fees.sheet")}
      description={t("fees.formula")}
      rows={lines}
      columns={[
        {
          header: t("fees.line.date"),
          nowrap: true,
          cell: ({ date }) => date,
          footer: t(figures?.agreed ? "feeMonths.dailySum" : "fees.accrued"),
        },
        lines.some(({ shareClass }) => shareClass) && {
          header: t("valuation.shareClass"),
          cell: ({ shareClass }) => shareClass,
        },
        {
          header: t("fees.line.baseDay"),
          nowrap: true,
          cell: ({ baseDay }) => <DayLink fundCode={fundCode} date={baseDay} />,
        },
        ...(["netAssets", "excluded", "pocketed", "base"] as const)
          .filter((key) => key !== "pocketed" || lines.some(({ pocketed }) => pocketed))
          .map((key) => ({
            header: t(`fees.line.${key}`),
            amount: (line: FeeSheetView["lines"][number]) => ({ value: line[key] }),
          })),
        { header: t("fees.line.annualRate"), numeric: true, cell: ({ annualRate }) => formatRate(annualRate) },
        { header: t("fees.line.daysInYear"), numeric: true, cell: ({ daysInYear }) => daysInYear },
        {
          header: t("fees.line.fee"),
          numeric: true,
          cell: ({ fee }) =>
            fee === null ? <span className="text-warning">{t("fees.noValuation")}</span> : <Amount value={fee} />,
          footer: <Amount value={total} />,
        },
      ]}
    />
  );
}
