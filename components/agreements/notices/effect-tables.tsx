import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, Moment, Table, TextLink } from "@/components/kit/ui";
import type { Forecast } from "@/lib/server/agreements/notices/covered-funds";
import type { FundEffect } from "@/lib/server/agreements/notices/get-notice";
import { NoticeBadge } from "./notice-table";

/** When a notice would take effect in each fund, were it confirmed now. */
export function ForecastTable({ forecasts }: { forecasts: Forecast[] }): ReactNode {
  const t = useTranslations();
  const notes = ({ effectiveAt, shortNotice, needsOriginal, overtakenBy }: Forecast): ReactNode => (
    <div className="flex flex-wrap gap-1">
      {effectiveAt === null && <Badge tone="danger">{t("notices.timePassed")}</Badge>}
      {shortNotice && <Badge tone="warning">{t("notices.shortNotice")}</Badge>}
      {needsOriginal && <Badge tone="info">{t("notices.needsOriginal")}</Badge>}
      {overtakenBy && <Badge tone="warning">{t("notices.overtakenBy", { number: overtakenBy })}</Badge>}
    </div>
  );
  return (
    <Table
      label={t("notices.forecast")}
      rows={forecasts}
      rowKey={(fund) => fund.code}
      columns={[
        { header: t("common.fund"), cell: (fund) => fund.code, sub: (fund) => fund.name },
        { header: t("notices.way"), cell: (fund) => t(`terms.takesEffect.${fund.takesEffect}`) },
        { header: t("notices.ifConfirmedNow"), cell: (fund) => <Moment value={fund.effectiveAt} /> },
        { header: t("notices.notes"), cell: notes },
      ]}
    />
  );
}

export function EffectTable({
  effects,
  originalAwaited,
}: {
  effects: FundEffect[];
  originalAwaited: boolean;
}): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("notices.effects")}
      rows={effects}
      rowKey={(fund) => fund.code}
      columns={[
        {
          header: t("common.fund"),
          cell: (fund) => <TextLink href={`/funds/${fund.code}`}>{fund.code}</TextLink>,
          sub: (fund) => fund.name,
        },
        {
          header: t("common.status"),
          cell: (fund) => (
            <div className="flex flex-wrap gap-1">
              <NoticeBadge status={fund.standing} />
              {fund.shortNotice && <Badge tone="warning">{t("notices.shortNotice")}</Badge>}
            </div>
          ),
        },
        {
          header: t("notices.effectiveAt"),
          cell: (fund) => <Moment value={fund.effectiveAt} format="seconds" />,
          sub: (fund) => t(`terms.takesEffect.${fund.takesEffect}`),
        },
        effects.some((fund) => fund.until) && {
          header: t("notices.until"),
          cell: (fund) => <Moment value={fund.until} format="seconds" />,
        },
        originalAwaited && {
          header: t("notices.originalDue"),
          nowrap: true,
          cell: (fund) => fund.originalDueDate ?? "—",
        },
      ]}
    />
  );
}
