import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { groupDigits, TableCard } from "@/components/kit/ui";
import type { GroupResult } from "@/lib/domain/agreements/limits/result";
import type { LimitState } from "@/lib/domain/supervision/runs/states";
import type { LimitGroups } from "@/lib/server/supervision/board/get-limit-groups";
import { LimitStateBadge } from "./badges";
import { amountText } from "./figures";
import { groupColumns } from "./group-columns";

const MOST_LINES = 500;

function stateOf({ outcome, near }: GroupResult, { state, result }: LimitGroups): LimitState {
  if (outcome === "fail") return result.buildingUp ? "building" : "breach";
  if (near) return "warning";
  return outcome === "unknown" && result.missing.every(({ what }) => what === "otherFunds") && state !== "unknown"
    ? "unseen"
    : outcome;
}

export function GroupTable({ view, hrefOf }: { view: LimitGroups; hrefOf: (key: string) => string }): ReactNode {
  const t = useTranslations();
  const { say } = useWords();
  const { limit, result, group: chosen, groupCount } = view;
  const [figure, room] = groupColumns<GroupResult>(say, (group) => ({ limit, group }));
  return (
    <TableCard
      title={t("limitBoard.groups", { count: groupCount })}
      rows={result.groups}
      rowKey={({ key }) => key}
      rowHref={({ key }) => (groupCount > 1 ? hrefOf(key) : undefined)}
      rowClassName={({ key }) => groupCount > 1 && key === chosen?.key && "bg-primary-soft"}
      empty={t(`limitBoard.${view.state === "pass" ? "noneHeld" : "noLines"}`)}
      columns={[
        {
          header: t("limitBoard.group"),
          cell: ({ name }) => name || view.fundName,
          sub: ({ amount, base }) =>
            amount && base && `${amountText(limit, amount, say)} ÷ ${amountText(limit, base, say)}`,
        },
        { header: t("common.status"), cell: (group) => <LimitStateBadge status={stateOf(group, view)} /> },
        figure,
        (limit.kind === "ratio" || limit.kind === "average-term") && room,
      ]}
    />
  );
}

export function LineTable({ view: { limit, group, lines } }: { view: LimitGroups }): ReactNode {
  const t = useTranslations();
  const onTrades = "onTrades" in limit && limit.onTrades;
  const cut = lines.length > MOST_LINES && t("limitBoard.firstLines", { count: lines.length, shown: MOST_LINES });
  return (
    <TableCard
      title={t(onTrades ? "limitBoard.trades" : "limitBoard.holdings")}
      description={[group?.name, cut].filter(Boolean).join(" · ")}
      rows={lines.slice(0, MOST_LINES)}
      empty={t("limitBoard.noLines")}
      columns={[
        {
          header: t("limitBoard.columns.security"),
          cell: ({ name, code }) => name || code,
          sub: ({ code, exchange }) => [code, exchange].filter(Boolean).join("."),
        },
        {
          header: t("limitBoard.columns.class"),
          cell: (line) => t(`limits.classes.${line.class}`),
          sub: ({ action }) => action && t(`limits.choices.action.${action}`),
        },
        {
          header: t("limits.measures.quantity"),
          numeric: true,
          cell: ({ quantity }) => quantity && groupDigits(quantity),
        },
        { header: t(onTrades ? "common.amount" : "limits.measures.value"), amount: ({ value }) => ({ value }) },
        lines.some(({ counts }) => counts !== "added") && {
          header: t("limitBoard.columns.counts"),
          cell: ({ counts }) => t(`limitBoard.counts.${counts}`),
        },
      ]}
    />
  );
}
