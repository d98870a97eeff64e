import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { offerPath } from "@/lib/domain/agreements/terms/offers";
import { useWords } from "@/components/agreements/terms/use-words";
import { fundColumn, Table, TextLink } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { nameLimit } from "@/lib/domain/agreements/limits/describe-limit";
import { fundLimitsPath } from "@/lib/domain/supervision/runs/paths";
import type { LimitState } from "@/lib/domain/supervision/runs/states";
import type { LimitBoardRow } from "@/lib/server/supervision/board/get-board";
import { FundStateBadge } from "./badges";
import { figureText } from "./figures";
import { MissingInputs } from "./missing-inputs";

const COUNTED: [LimitState, className: string][] = [
  ["breach", "font-medium text-danger"],
  ["unknown", "text-info"],
  ["warning", "text-warning"],
  ["building", "text-accent"],
  ["unseen", "text-muted"],
  ["pass", "text-muted"],
];

interface BoardTableProps {
  date: string;
  rows: LimitBoardRow[];
  /** An auditor reads either side's books, and can mend nothing. */
  isParty: boolean;
}

export function BoardTable({ date, rows, isParty }: BoardTableProps): ReactNode {
  const t = useTranslations();
  const { say } = useWords();

  function attentionOf({ worst, state, lacksLimits, fundCode }: LimitBoardRow): ReactNode {
    if (worst) return nameLimit(worst.limit, say);
    if (isParty && lacksLimits) return <TextLink href={offerPath("limits")}>{t("limitBoard.addLimits")}</TextLink>;
    if (!isParty || state !== "noTable") return null;
    return <TextLink href={listHref("/holdings", { fund: fundCode })}>{t("limitBoard.importTable")}</TextLink>;
  }

  function detailOf({ worst, fundCode, date: valuedOn }: LimitBoardRow): ReactNode {
    if (!worst) return null;
    const { limit, missing = [] } = worst;
    if (worst.state === "unknown")
      return <MissingInputs {...{ limit, fundCode }} result={{ missing }} date={valuedOn ?? date} linked={isParty} />;
    if (worst.state === "unseen") return t("limitBoard.unseen");
    return [worst.name, worst.figure && figureText(limit, worst.figure, say)].filter(Boolean).join(" ");
  }

  return (
    <Table
      label={t("limitBoard.title")}
      rows={rows}
      rowKey={({ fundCode }) => fundCode}
      rowHref={({ fundCode }) => fundLimitsPath(fundCode, { date })}
      empty={t("limitBoard.none")}
      columns={[
        fundColumn(t),
        {
          header: t("common.status"),
          cell: ({ state }) => <FundStateBadge status={state} />,
          sub: ({ pending, state, fundCode }) =>
            pending && (state !== "judging" || pending === "error")
              ? t(`limitBoard.pending.${pending}`)
              : state === "breach" && (
                  <TextLink href={listHref("/breaches", { fund: fundCode })}>{t("breaches.title")}</TextLink>
                ),
        },
        {
          header: t("limitBoard.worst"),
          className: "max-sm:order-last max-sm:col-span-2 lg:max-w-md",
          cell: attentionOf,
          sub: detailOf,
        },
        {
          header: t("limitBoard.tally"),
          cell: ({ counts }) =>
            counts && (
              <span className="flex flex-wrap gap-x-3 tabular-nums">
                {COUNTED.filter(([state]) => counts[state] > 0).map(([state, className]) => (
                  <span key={state} className={clsx("whitespace-nowrap", className)}>
                    {t(`limitBoard.limits.${state}`)} {counts[state]}
                  </span>
                ))}
              </span>
            ),
        },
        {
          header: t("limitBoard.valuedOn"),
          nowrap: true,
          className: "tabular-nums",
          cell: (row) => row.date ?? "—",
          sub: (row) =>
            row.date && row.date !== date && <span className="text-warning">{t("limitBoard.earlierTable")}</span>,
        },
        !isParty && { header: t("limitBoard.books"), cell: ({ side }) => t(`common.${side}`) },
      ]}
    />
  );
}
