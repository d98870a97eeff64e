"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Button } from "@/components/kit/ui";
import type { RowPage } from "@/lib/domain/instructions/patch-list";
import type { FlowTotal } from "@/lib/domain/instructions/totals";
import { groupBy } from "@/lib/domain/platform/group-by";
import { MOST_UNASKED, useListTotals } from "./use-list-totals";

const countOf = (totals: readonly FlowTotal[]): number => totals.reduce((sum, { count }) => sum + count, 0);

function Figures({ totals }: { totals: readonly FlowTotal[] }): ReactNode {
  const t = useTranslations("listTotals");
  const inAll = useTranslations("findings");
  const flows = [...groupBy(totals, ({ flow }) => flow)];
  return (
    <>
      <span className="font-semibold text-ink">{inAll("total", { count: countOf(totals) })}</span>
      {flows.map(([flow, some]) => (
        <span key={flow} data-flow={flow} className="flex flex-wrap items-baseline gap-x-2">
          {t(`flows.${flow}`)} {flows.length > 1 && t("count", { count: countOf(some) })}
          {flow !== "none" &&
            some.map(({ currency, amount }) => (
              <Amount
                key={currency}
                value={amount}
                currency={currency}
                showCurrency
                className="font-semibold text-ink"
              />
            ))}
        </span>
      ))}
    </>
  );
}

/** How many and how much, over all of a list's pages. Flows and currencies are never added together. */
export function ListTotals({ page }: { page: RowPage }): ReactNode {
  const t = useTranslations("listTotals");
  const { totals, addUp } = useListTotals(page);
  return (
    <div
      role="group"
      aria-label={t("label")}
      className="flex min-w-0 flex-1 basis-64 flex-wrap items-center gap-x-4 gap-y-0.5 text-muted"
    >
      {typeof totals === "string" ? t(totals, { count: MOST_UNASKED }) : <Figures totals={totals} />}
      {(totals === "many" || totals === "failed") && (
        <Button size="sm" onClick={addUp}>
          {t("addUp")}
        </Button>
      )}
    </div>
  );
}
