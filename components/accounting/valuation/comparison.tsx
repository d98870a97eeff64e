import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Alert, Amount, DescriptionList, groupDigits, Moment, TableCard } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { ValuedClass } from "@/lib/domain/accounting/valuation/figures";
import type { ValuationDetail } from "@/lib/domain/accounting/valuation/view";
import { fen } from "@/lib/domain/platform/money/money";
import { SIDES, unitValuesOf, Unseen } from "./valuation-table";

type Props = { detail: ValuationDetail };

function useClassName(): (shareClass: string | null) => string {
  const t = useTranslations("valuation");
  return (shareClass) => (shareClass ? t("className", { shareClass }) : t("wholeFund"));
}

export function Differences({ detail: { status, differences, agreed } }: Props): ReactNode {
  const t = useTranslations("valuation");
  const nameOf = useClassName();
  if (differences.length === 0) return null;
  const sentences = differences.map(({ shareClass, percent, grade }) => {
    const name = nameOf(shareClass);
    return `${percent === null ? t("noDeviation", { name }) : t("deviation", { name, percent })} · ${t(`grades.${grade}`)}`;
  });
  return (
    <Alert tone="warning" title={sentences.join(" / ")}>
      {status === "published" ? t("publishHint") : `${t("differsHint")} ${agreed ? t("earlierStands") : ""}`}
    </Alert>
  );
}

export function Comparison({ detail }: Props): ReactNode {
  const t = useTranslations();
  const nameOf = useClassName();
  const items: { label: string; read: (line: ValuedClass) => string | null | undefined; isMoney: boolean }[] = [
    { label: t("valuation.netAssets"), read: (line) => line.netAssets, isMoney: true },
    { label: t("valuation.units"), read: (line) => line.units, isMoney: true },
    ...detail.exclusions.map((kind) => ({
      label: t(`valuation.excluded.${kind}`),
      read: (line: ValuedClass) => line.excluded[kind],
      isMoney: true,
    })),
    { label: t("valuation.unitValue"), read: (line) => line.unitValue, isMoney: false },
  ];
  const rows = detail.shareClasses.flatMap((shareClass) =>
    items.map(({ label, read, isMoney }) => {
      const [manager, custodian, agreed] = [detail.manager, detail.custodian, detail.agreed].map((figures) => {
        const line = figures?.find((one) => one.shareClass === shareClass);
        return line && read(line);
      });
      const gap =
        manager && custodian && manager !== custodian
          ? { amount: isMoney ? fen(manager) - fen(custodian) : null }
          : null;
      return { label: shareClass ? `${nameOf(shareClass)} ${label}` : label, manager, custodian, agreed, gap };
    }),
  );
  type Row = (typeof rows)[number];
  return (
    <TableCard
      title={t("valuation.byDay")}
      description={t("valuation.formula")}
      rows={rows}
      rowClassName={({ gap }) => gap !== null && "bg-danger-soft font-semibold"}
      columns={[
        { header: t("valuation.item"), cell: ({ label }) => label },
        ...SIDES.map((side) => ({
          header: t(`common.${side}`),
          numeric: true,
          cell: (row: Row) => (detail[side] ? <Amount value={row[side]} /> : <Unseen view={detail} side={side} />),
        })),
        {
          header: t("common.difference"),
          numeric: true,
          cell: ({ gap }) => (gap?.amount === null ? "≠" : <Amount value={gap?.amount} />),
        },
        { header: t("valuation.counts"), amount: ({ agreed }) => ({ value: agreed }) },
      ]}
    />
  );
}

export function History({ detail: { history } }: Props): ReactNode {
  const t = useTranslations();
  if (history.length === 0) return null;
  return (
    <TableCard
      title={t("valuation.history")}
      rows={history}
      columns={[
        { header: t("common.time"), cell: ({ at }) => <Moment value={at} /> },
        { header: t("common.person"), cell: ({ by }) => by },
        {
          header: t("common.status"),
          cell: ({ what }) =>
            what === "manager" || what === "custodian"
              ? t("valuation.enteredBy", { side: t(`common.${what}`) })
              : t(`valuation.statuses.${what}`),
        },
        {
          header: t("valuation.netAssets"),
          numeric: true,
          cell: ({ figures }) => figures?.map(({ netAssets }) => groupDigits(netAssets)).join(" / "),
        },
        { header: t("valuation.unitValue"), numeric: true, cell: ({ figures }) => figures && unitValuesOf(figures) },
        { header: t("common.reason"), cell: ({ reason }) => reason },
      ]}
    />
  );
}

export function PublishDialog({ detail: { publication: content } }: Props): ReactNode {
  const t = useTranslations();
  const nameOf = useClassName();
  if (!content) return null;
  const figures = SIDES.flatMap((side) =>
    content[side].map(({ shareClass, netAssets, units }) => ({
      label: `${t(`common.${side}`)} · ${nameOf(shareClass)}`,
      value: `${t("valuation.netAssets")} ${groupDigits(netAssets)} · ${t("valuation.units")} ${groupDigits(units)}`,
    })),
  );
  return (
    <FormDialog
      label={t("valuation.publish")}
      description={t("valuation.publishHint")}
      path={`/funds/${encodeURIComponent(content.fundCode)}/valuations/${content.date}/publish`}
      sign={{ action: "valuation.publish", content }}
      summary={<DescriptionList items={[{ label: content.fundCode, value: content.date }, ...figures]} />}
    >
      <Textarea name="reason" label={t("common.reason")} required />
    </FormDialog>
  );
}
