import { describeLimit, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { Actor } from "@/lib/domain/platform/actor";
import { deadlineText, figureText } from "@/lib/domain/supervision/breaches/notice";
import { particularsOf, type TimelineStep } from "@/lib/domain/supervision/breaches/timeline";
import { type ExportColumn, type ExportTable, pagesOf } from "@/lib/formats/export/table";
import type { Words } from "@/lib/i18n/words";
import { reportBreaches } from "@/lib/server/supervision/breaches/breach-history";
import type { BreachView } from "@/lib/server/supervision/breaches/breach-views";
import { type BreachFilter, listBreaches } from "@/lib/server/supervision/breaches/list-breaches";

const breachColumns = (t: Words, say = t as Say): ExportColumn<BreachView>[] => [
  { header: t("breaches.number"), width: 22, value: (row) => row.number },
  { header: t("funds.code"), value: (row) => row.fundCode },
  { header: t("letters.clause"), width: 18, value: (row) => row.limit.clause },
  { header: t("breaches.limit"), width: 48, value: (row) => describeLimit(row.limit, say) },
  { header: t("breaches.group"), width: 28, value: (row) => row.first.name },
  { header: t("breaches.since"), kind: "date", value: (row) => row.first.date },
  { header: t("breaches.firstFigure"), value: (row) => figureText(row.limit, row.first, say) },
  {
    header: t("breaches.cause"),
    value: (row) => t(row.needsDecision ? "breaches.undecided" : `breaches.causes.${row.cause}`),
  },
  { header: t("letters.cureBy"), kind: "date", value: (row) => row.cureBy },
  { header: t("breaches.grace"), width: 36, value: (row) => deadlineText(row.limit, row, say) },
  { header: t("letters.flags.cureOverdue"), value: (row) => t(`exports.values.${row.missed}`) },
  { header: t("common.status"), value: ({ end }) => t(end ? `breaches.endings.${end.how}` : "breaches.statuses.open") },
  { header: t("breaches.endedOn"), kind: "date", value: (row) => row.end?.on },
  { header: t("letters.number"), width: 22, value: (row) => row.letter?.number },
  { header: t("letters.reportedOn"), kind: "date", value: (row) => row.reportedOn },
];

export const breachTable = (actor: Actor, filter: BreachFilter, t: Words): ExportTable<BreachView> => ({
  title: t("breaches.title"),
  columns: breachColumns(t),
  pages: pagesOf((cursor?: number) => listBreaches(actor, { ...filter, cursor })),
});

type StepRow = BreachView & { step?: TimelineStep };

/** A row for each step. A breach whose steps all lie outside an auditor's grant still has one. */
export const breachStepTable = (actor: Actor, filter: BreachFilter, t: Words): ExportTable<StepRow> => ({
  title: t("breaches.report.title"),
  columns: [
    ...breachColumns(t),
    { header: t("breaches.at"), kind: "moment", value: ({ step }) => step?.at },
    { header: t("breaches.step"), width: 18, value: ({ step }) => step && t(`breaches.steps.${step.action}`) },
    { header: t("breaches.by"), value: ({ step }) => step && (step.by ?? t("breaches.byHufu")) },
    {
      header: t("breaches.particulars"),
      width: 60,
      value: ({ limit, step }) => step && particularsOf(limit, step, t as Say).join(" · "),
    },
  ],
  pages: pagesOf(async (cursor?: number) => {
    const { items, nextCursor } = await reportBreaches(actor, { ...filter, cursor });
    const rows = items.flatMap((breach): StepRow[] =>
      breach.steps.length > 0 ? breach.steps.map((step) => ({ ...breach, step })) : [breach],
    );
    return { items: rows, nextCursor };
  }),
});
