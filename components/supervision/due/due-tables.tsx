import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PrintButton } from "@/components/kit/files/print-button";
import { fundColumn, LinkButton, Table, TableCard, TextLink } from "@/components/kit/ui";
import { THINGS } from "@/lib/domain/agreements/duties/things-due";
import type { Side } from "@/lib/domain/platform/actor";
import { deliverPath, versionsPath } from "@/lib/domain/supervision/due/deliveries";
import { DUE_STATES, type DueItem } from "@/lib/domain/supervision/due/due-item";
import type { Round } from "@/lib/server/supervision/due/list-due";
import { DueBadges } from "./due-pieces";

/** One period of one thing, across the funds. */
export function RoundsCard({ rounds }: { rounds: Round[] }): ReactNode {
  const t = useTranslations();
  const queryOf = ({ thing, date }: Round): string => `thing=${thing}&date=${date}`;

  function actionsOn(round: Round): ReactNode {
    const { thing, date, counts, toDeliver, toAnswer } = round;
    return (
      <span className="flex flex-wrap justify-end gap-1.5">
        {toDeliver && (
          <LinkButton size="sm" href={`/reports/upload?${queryOf(round)}`}>
            {t("reports.upload.title")}
          </LinkButton>
        )}
        {toAnswer && (
          <LinkButton size="sm" href={`/proposals?kind=matter&q=${date}`}>
            {t("reports.answerMany")}
          </LinkButton>
        )}
        {counts.done && THINGS[thing].kind === "report" && (
          <PrintButton size="sm" list="opinions" filter={{ thing, date }} />
        )}
      </span>
    );
  }

  return (
    rounds.length > 0 && (
      <TableCard
        title={t("reports.rounds")}
        rows={rounds}
        rowKey={queryOf}
        columns={[
          {
            header: t("reports.thing"),
            cell: (round) => (
              <TextLink href={`/reports?${queryOf(round)}`}>{`${t(`things.${round.thing}`)} ${round.date}`}</TextLink>
            ),
          },
          { header: t("reports.nextDate"), nowrap: true, cell: ({ nextDate }) => nextDate ?? "—" },
          ...DUE_STATES.map((state) => ({
            header: t(`reports.states.${state}`),
            numeric: true,
            cell: ({ counts }: Round) => counts[state] ?? "—",
          })),
          {
            ...{ header: t("reports.states.overdue"), numeric: true },
            cell: ({ overdue }) => (overdue ? <b className="font-semibold text-danger">{overdue}</b> : "—"),
          },
          { header: <span className="sr-only">{t("common.actions")}</span>, cell: actionsOn },
        ]}
      />
    )
  );
}

export function DueTable({ items, side }: { items: readonly DueItem[]; side: Side }): ReactNode {
  const t = useTranslations();
  const dateOr = (item: DueItem, date: string | null): string =>
    date ?? (item.awaitsCalendar ? t("reports.awaitsCalendar") : "—");

  function actionOn(item: DueItem): ReactNode {
    const { matterId, awaits, state, fundCode } = item;
    if (awaits === side && state !== "in-review")
      return (
        <TextLink href={deliverPath(fundCode, item)}>
          {t(state === "returned" ? "reports.deliverAgain" : "reports.deliver")}
        </TextLink>
      );
    return (
      matterId && (
        <TextLink href={versionsPath(matterId)}>{t(awaits === side ? "reports.answer" : "common.details")}</TextLink>
      )
    );
  }

  return (
    <Table
      label={t("reports.due")}
      rows={items}
      empty={t("reports.none")}
      columns={[
        {
          header: t("reports.thing"),
          cell: ({ thing, matterId }) =>
            matterId ? <TextLink href={versionsPath(matterId)}>{t(`things.${thing}`)}</TextLink> : t(`things.${thing}`),
          sub: ({ date, subject = "" }) => `${date} ${subject}`,
        },
        fundColumn(t),
        {
          header: t("common.status"),
          cell: (item) => <DueBadges item={item} />,
          sub: ({ versions }) => versions > 1 && t("reports.version", { version: versions }),
        },
        { header: t("reports.deliverBy"), nowrap: true, cell: (item) => dateOr(item, item.deliverBy) },
        { header: t("reports.answerBy"), nowrap: true, cell: ({ answerBy }) => answerBy ?? "—" },
        { header: t("reports.finishBy"), nowrap: true, cell: (item) => dateOr(item, item.finishBy) },
        { header: t("reports.awaits"), cell: ({ awaits }) => (awaits ? t(`common.${awaits}`) : "—") },
        { header: <span className="sr-only">{t("common.actions")}</span>, nowrap: true, cell: actionOn },
      ]}
    />
  );
}
