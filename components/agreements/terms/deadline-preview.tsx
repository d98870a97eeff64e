"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useId, useState } from "react";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import { Card, formatMoment, Table } from "@/components/kit/ui";
import { DateBox } from "@/components/kit/ui/date-box";
import { readDate, readTime } from "@/components/kit/ui/format";
import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { computeDeadline, type Payment, type Timing } from "@/lib/domain/agreements/calendar/deadline";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { attempt } from "@/lib/domain/platform/refusal";
import { useWords } from "./use-words";

export interface PreviewBasis {
  calendar: Calendar;
  /** The payment date to try first. */
  payDate: string;
}

/** The deadlines that some terms give on any date, with the types that share one on one row. */
export function DeadlinePreview({ timing, calendar, payDate }: PreviewBasis & { timing: Timing }): ReactNode {
  const t = useTranslations();
  const { list } = useWords();
  const textOf = useProblemText();
  const id = useId();
  const [typedDate, setDate] = useState(payDate);
  const [typedTime, setTime] = useState("");
  const date = readDate(typedDate);
  const arriveBy = readTime(typedTime);
  const unreadable = date === null ? t("ui.badDate") : typedTime !== "" && arriveBy === null && t("ui.badTime");

  function outcomeOf(payment: Payment): string {
    const outcome = attempt(() => computeDeadline(calendar, timing, payment));
    if (!outcome.ok) return textOf({ code: outcome.refusal.code, params: outcome.refusal.details.params });
    const { deadline, rule } = outcome.value;
    return t("termsEditor.deadlineBy", { at: formatMoment(deadline), rule: t(`termsEditor.rules.${rule}`) });
  }

  const outcomes =
    date && !unreadable
      ? INSTRUCTION_TYPES.map((type) => ({ type, text: outcomeOf({ type, payDate: date, arriveBy }) }))
      : [];
  const rows = [...new Set(outcomes.map(({ text }) => text))]
    .map((text) => ({ text, types: outcomes.filter((one) => one.text === text).map(({ type }) => t(`types.${type}`)) }))
    .toSorted((a, b) => a.types.length - b.types.length);
  const rest = t(rows.length > 1 ? "termsEditor.otherTypes" : "termsEditor.allTypes");

  return (
    <Card title={t("termsEditor.preview")}>
      <div className="grid max-w-md grid-flow-col grid-cols-2 grid-rows-[auto_auto] gap-x-3 gap-y-1">
        <label htmlFor={`${id}-date`}>{t("termsEditor.payDate")}</label>
        <DateBox id={`${id}-date`} value={typedDate} onChange={setDate} />
        <label htmlFor={`${id}-time`}>{t("termsEditor.arriveBy")}</label>
        <input
          id={`${id}-time`}
          className="control"
          placeholder="HH:MM"
          autoComplete="off"
          value={typedTime}
          onChange={({ target }) => setTime(target.value)}
        />
      </div>
      <Table
        label={t("termsEditor.preview")}
        rows={rows}
        empty={unreadable}
        columns={[
          {
            header: t("common.instructionType"),
            cell: (row, index) => (index === rows.length - 1 ? rest : list(row.types)),
          },
          { header: t("termsEditor.deadline"), className: "tabular-nums", cell: (row) => row.text },
        ]}
      />
    </Card>
  );
}
