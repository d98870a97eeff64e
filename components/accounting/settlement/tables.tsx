import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ProposalBadge } from "@/components/kit/proposals/proposal-pieces";
import { Amount, Badge, EmptyState, formatMoment, Moment, StatusBadge, Sub, Table } from "@/components/kit/ui";
import { DIVIDEND } from "@/lib/domain/accounting/settlement/dividend";
import { planPath, settlementPath } from "@/lib/domain/accounting/settlement/paths";
import type { PlanView } from "@/lib/server/accounting/dividends/list-plans";
import type { FiguresView } from "@/lib/server/accounting/settlement/list-figures";
import type { SettlementView } from "@/lib/server/accounting/settlement/views";
import { LateBadge, StateBadge } from "./badges";
import { figureColumns } from "./figure-columns";
import { ReviseButton } from "./figures-dialog";

const fundCell = (code: string, name: string): ReactNode => (
  <>
    {code}
    <Sub>{name}</Sub>
  </>
);

export function SettlementTable({ rows }: { rows: SettlementView[] }): ReactNode {
  const t = useTranslations();
  const sideOfNet = ({ net, currency }: SettlementView, payable: boolean): ReactNode =>
    net.startsWith("-") === payable && (
      <Amount value={net.replace("-", "")} currency={currency} className="font-medium" />
    );
  return (
    <Table
      label={t("settlement.days")}
      rows={rows}
      rowHref={settlementPath}
      empty={<EmptyState title={t("settlement.noDays")} description={t("settlement.noneHint")} />}
      columns={[
        { header: t("settlement.date"), nowrap: true, cell: ({ date }) => date },
        { header: t("common.fund"), cell: ({ fundCode, fundName }) => fundCell(fundCode, fundName) },
        { header: t("settlement.payable"), numeric: true, cell: (row) => sideOfNet(row, true) },
        { header: t("settlement.receivable"), numeric: true, cell: (row) => sideOfNet(row, false) },
        {
          header: t("common.status"),
          cell: ({ state, isRevised, awaited }) => (
            <>
              <StateBadge status={state} /> {isRevised && <Badge tone="warning">{t("settlement.revised")}</Badge>}
              {awaited.length > 0 && state !== "settled" && (
                <Sub>{t("settlement.awaited", { dates: awaited.join(", ") })}</Sub>
              )}
            </>
          ),
        },
        {
          header: t("settlement.instructions"),
          nowrap: true,
          cell: ({ payments }) =>
            payments.map(({ id, number, status }) => (
              <div key={id}>
                {number} <StatusBadge status={status} />
              </div>
            )),
        },
      ]}
    />
  );
}

const isSameTradeDate = (row: FiguresView, other?: FiguresView): boolean =>
  row.fundCode === other?.fundCode && row.tradeDate === other.tradeDate && row.currency === other.currency;

export function FiguresTable({ rows, revises }: { rows: FiguresView[]; revises: boolean }): ReactNode {
  const t = useTranslations("settlement");
  const common = useTranslations("common");
  return (
    <Table
      label={t("figuresTab")}
      rows={rows}
      empty={<EmptyState title={t("noFigures")} description={t("noneHint")} />}
      columns={[
        {
          header: t("tradeDate"),
          nowrap: true,
          cell: ({ tradeDate }) => tradeDate,
          sub: ({ revision }) => revision > 1 && t("revisionNumber", { revision }),
        },
        { header: t("fundCode"), cell: ({ fundCode }) => fundCode },
        ...figureColumns<FiguresView>((figure) => t(`figures.${figure}`)),
        {
          header: t("receivedAt"),
          nowrap: true,
          cell: ({ receivedAt, dueAt, late, importedBy }) => (
            <>
              <Moment value={receivedAt} /> {late && <LateBadge />}
              <Sub>{late ? t("lateHint", { moment: formatMoment(dueAt) }) : importedBy}</Sub>
            </>
          ),
        },
        revises && {
          header: common("actions"),
          // A trade date's revisions are listed together, the latest first.
          cell: (row, at) => !isSameTradeDate(row, rows[at - 1]) && <ReviseButton figures={row} />,
        },
      ]}
    />
  );
}

export function PlanTable({ rows }: { rows: PlanView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("dividends.title")}
      rows={rows}
      rowHref={({ id }) => planPath(id)}
      empty={<EmptyState title={t("dividends.none")} description={t("dividends.noneHint")} />}
      columns={[
        { header: t("dividends.payDate"), nowrap: true, cell: ({ content }) => content.payDate },
        {
          header: t("common.fund"),
          cell: ({ content, fundName }) => fundCell(`${content.fundCode} ${content.shareClass ?? ""}`, fundName),
        },
        { header: t("dividends.baseDate"), nowrap: true, cell: ({ content }) => content.baseDate },
        { header: t("dividends.perTenUnits"), numeric: true, cell: ({ content }) => content.perTenUnits },
        {
          header: t("dividends.total"),
          amount: ({ content, sums }) => ({ value: sums.total, currency: content.currency }),
        },
        {
          header: t("dividends.cash"),
          amount: ({ content, sums }) => ({ value: sums.cash, currency: content.currency, className: "font-medium" }),
        },
        { header: t("common.status"), cell: ({ status }) => <ProposalBadge rules={DIVIDEND} status={status} /> },
      ]}
    />
  );
}
