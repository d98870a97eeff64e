import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, badgeFor, Code, DescriptionList, Moment, Sub, Table } from "@/components/kit/ui";
import type { DayContent } from "@/lib/domain/cash/statements/day";
import { isZero } from "@/lib/domain/platform/money/money";
import type { DayView } from "@/lib/server/cash/statements/get-day";

export const DayBadge = badgeFor(
  "statements.statuses",
  {
    unsigned: "neutral",
    awaiting: "accent",
    agreed: "success",
    disputed: "danger",
    changed: "warning",
  },
  { dot: false },
);

export const Difference = ({ value }: { value: string | null }): ReactNode => (
  <Amount value={value} className={!isZero(value ?? "") ? "font-semibold text-danger" : undefined} />
);

export function DayFigures({ content }: { content: DayContent }): ReactNode {
  const t = useTranslations("statements");
  const { bankBalance, bookBalance, breaks, remainder, currency } = content;
  const bank = bankBalance === null ? t("noBankBalance") : <Amount value={bankBalance} currency={currency} />;
  return (
    <DescriptionList
      items={[
        { label: t("bankBalance"), value: bank },
        { label: t("bookBalance"), value: <Amount value={bookBalance} currency={currency} /> },
        { label: t("breaks"), value: t("breakCount", { count: breaks.length }) },
        { label: t("remainder"), value: <Difference value={remainder} /> },
      ]}
    />
  );
}

export function BreakTable({ content: { breaks } }: { content: DayContent }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("statements.breaks")}
      rows={breaks}
      columns={[
        { header: t("statements.breaks"), nowrap: true, cell: ({ side }) => t(`statements.sides.${side}`) },
        { header: t("common.date"), nowrap: true, cell: ({ date }) => date },
        { header: t("cash.reference"), cell: ({ reference }) => <Code>{reference}</Code> },
        { header: t("cash.memo"), className: "wrap-anywhere", cell: ({ memo }) => memo },
        { header: t("common.amount"), amount: ({ amount }) => ({ signed: true, value: amount }) },
        {
          header: t("statements.explanation"),
          className: "wrap-anywhere",
          cell: ({ explanation, clearsOn: date }) => explanation ?? (date ? t("statements.clearsOn", { date }) : "—"),
        },
      ]}
    />
  );
}

function Act({
  by,
  at,
  note,
  children,
}: DayView["signOffs"][number]["custodian"] & { children?: ReactNode }): ReactNode {
  return (
    <>
      {by} <Moment value={at} className="text-muted" /> {children}
      <Sub className="wrap-anywhere">{note}</Sub>
    </>
  );
}

export function SignOffs({ signOffs }: Pick<DayView, "signOffs">): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("statements.signOff")}
      rows={signOffs}
      columns={[
        { header: t("statements.bankBalance"), amount: (row) => ({ value: row.bankBalance }) },
        { header: t("statements.bookBalance"), amount: (row) => ({ value: row.bookBalance }) },
        { header: t("common.custodian"), cell: ({ custodian }) => <Act {...custodian} /> },
        {
          header: t("common.manager"),
          cell: ({ manager }) =>
            manager ? <Act {...manager}>{!manager.agreed && <DayBadge status="disputed" />}</Act> : "—",
        },
      ]}
    />
  );
}
