import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Difference, DayBadge } from "@/components/cash/statements/day-sheet";
import { Badge, Table } from "@/components/kit/ui";
import { accountPath } from "@/lib/domain/cash/naming";
import type { BoardRow } from "@/lib/server/cash/day-end/get-board";
import { AccountCell, Findings } from "./board-cells";

interface BoardTableProps {
  date: string;
  rows: BoardRow[];
  /** They deal with unmatched lines, which are listed on the account's page whatever their date. */
  isStaff: boolean;
  namesParty: boolean;
}

export function BoardTable({ date, rows, isStaff, namesParty }: BoardTableProps): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("dayEnd.accounts")}
      rows={rows}
      rowKey={({ account }) => account}
      rowHref={(row) => accountPath(row, isStaff && row.unmatched > 0 ? "/statements" : `/statements/${date}`)}
      empty={t("dayEnd.none")}
      columns={[
        { header: t("dayEnd.account"), cell: (row) => <AccountCell row={row} /> },
        { header: t("statements.bankBalance"), amount: (row) => ({ value: row.bankBalance }) },
        { header: t("statements.bookBalance"), amount: (row) => ({ value: row.bookBalance }) },
        { header: t("common.difference"), numeric: true, cell: (row) => <Difference value={row.difference} /> },
        { header: t("dayEnd.findings"), cell: (row) => <Findings row={row} /> },
        {
          header: t("common.status"),
          cell: ({ state, status }) =>
            status === "unsigned" && state !== "ready" ? (
              <Badge tone={state === "break" ? "danger" : "neutral"}>{t(`dayEnd.states.${state}`)}</Badge>
            ) : (
              <DayBadge status={status} />
            ),
          sub: ({ party }) => namesParty && party,
        },
      ]}
    />
  );
}
