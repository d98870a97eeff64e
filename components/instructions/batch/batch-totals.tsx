import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Sub, Table } from "@/components/kit/ui";
import { type BatchRow, totalsOf } from "@/lib/domain/instructions/batch";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { MAX_MINOR } from "@/lib/domain/platform/money/money";

export function BatchTotals({ rows }: { rows: BatchRow[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("desk.batch.summary")}
      rows={totalsOf(rows.map(({ content }) => content))}
      rowClassName={({ fundCode }) => fundCode === null && "bg-sunken font-semibold"}
      columns={[
        { header: t("common.fund"), nowrap: true, cell: ({ fundCode }) => fundCode ?? t("desk.batch.total") },
        { header: t("common.currency"), nowrap: true, cell: ({ currency }) => currency },
        { header: t("desk.batch.count"), numeric: true, cell: ({ count }) => count },
        {
          header: t("common.amount"),
          numeric: true,
          cell: ({ fundCode, currency, amount }) => (
            <>
              <Amount value={amount} currency={currency} showCurrency={false} />
              {fundCode === null && amount <= MAX_MINOR && (
                <Sub className="whitespace-normal">{toCapitals(amount, currency)}</Sub>
              )}
            </>
          ),
        },
      ]}
    />
  );
}
