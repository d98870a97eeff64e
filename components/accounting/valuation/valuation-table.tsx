import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, badgeFor, Table, type Tone } from "@/components/kit/ui";
import type { Grade } from "@/lib/domain/accounting/valuation/compare";
import type { ValuedClass } from "@/lib/domain/accounting/valuation/figures";
import type { ValuationView } from "@/lib/domain/accounting/valuation/view";
import type { Side } from "@/lib/domain/platform/actor";

const StandingBadge = badgeFor("valuation.statuses", {
  missing: "neutral",
  awaiting: "info",
  differs: "danger",
  confirmed: "success",
  published: "warning",
});
const GRADE_TONES: Record<Grade, Tone> = { minor: "neutral", error: "warning", file: "danger", announce: "danger" };

export const SIDES = ["manager", "custodian"] as const;

export const unitValuesOf = (figures: ValuedClass[]): string =>
  figures.map(({ shareClass, unitValue }) => [shareClass, unitValue ?? "—"].filter(Boolean).join(" ")).join(" / ");

export function ValuationBadges({ view: { status, grade, overdue, suspension } }: { view: ValuationView }): ReactNode {
  const [t, exceptions] = [useTranslations("valuation"), useTranslations("exceptions")];
  return (
    <span className="inline-flex flex-wrap gap-1">
      {!(suspension && status === "missing") && <StandingBadge status={status} />}
      {suspension && <Badge tone="neutral">{exceptions("suspended")}</Badge>}
      {grade && <Badge tone={GRADE_TONES[grade]}>{t(`grades.${grade}`)}</Badge>}
      {overdue && <Badge tone="danger">{t("overdue")}</Badge>}
    </span>
  );
}

export function Unseen({ view, side }: { view: ValuationView; side: Side }): ReactNode {
  const t = useTranslations("valuation");
  return <span className="text-muted">{t(view.entered[side] ? "withheld" : "notEntered")}</span>;
}

export function ValuationTable({
  label,
  views,
  empty,
}: {
  label: string;
  views: ValuationView[];
  empty: string;
}): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={label}
      rows={views}
      empty={empty}
      rowKey={({ href }) => href}
      rowHref={({ href }) => href}
      columns={[
        { header: t("common.fund"), cell: (view) => view.fundCode, sub: (view) => view.fundName },
        { header: t("valuation.date"), nowrap: true, cell: ({ date }) => date },
        ...SIDES.map((side) => ({
          header: t("valuation.unitValueOf", { side: t(`common.${side}`) }),
          numeric: true,
          cell: (view: ValuationView) => (view[side] ? unitValuesOf(view[side]) : <Unseen view={view} side={side} />),
        })),
        { header: t("common.status"), cell: (view) => <ValuationBadges view={view} /> },
        { header: t("valuation.dueDate"), nowrap: true, cell: ({ dueDate }) => dueDate ?? "—" },
      ]}
    />
  );
}
