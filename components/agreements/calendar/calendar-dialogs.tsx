"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { optionsOf } from "@/components/kit/ui";
import { DateInput, Input, RadioGroup, Textarea } from "@/components/kit/ui/form";
import type { CalendarYear } from "@/lib/domain/agreements/calendar/calendar";
import { CLOSURE_SCOPES, DAY_LISTS, type DayList } from "@/lib/domain/agreements/calendar/change-year";
import type { Saved } from "@/lib/server/agreements/calendar/change-calendar";

interface YearProps {
  year: string;
  version: number;
}

/** Spaces part entries, except around the mark of a range. */
const entriesOf = (typed: string): string[] =>
  typed
    .normalize("NFKC")
    .replace(/\s*([~至])\s*/g, "$1")
    .split(/[\s,;、。]+/)
    .filter(Boolean);

const forEachList = <T,>(value: (list: DayList) => T): Record<string, T> =>
  Object.fromEntries(DAY_LISTS.map((list) => [list, value(list)]));

/** Loads the year or, given its `days`, edits it. */
export function YearDialog({ year, version, days }: YearProps & { days?: CalendarYear }): ReactNode {
  const t = useTranslations("calendar");
  return (
    <FormDialog<Record<string, string>>
      label={t(days ? "edit" : "load", { year })}
      variant={days ? undefined : "primary"}
      description={t("editHint")}
      width="lg"
      path="/calendar/years"
      body={{ year, version }}
      defaultValues={{
        ...forEachList((list) => days?.[list].map((date) => date.slice(5)).join("  ") ?? ""),
        reason: "",
      }}
      toBody={(values) => ({ reason: values.reason, ...forEachList((list) => entriesOf(values[list] ?? "")) })}
    >
      {DAY_LISTS.map((list) => (
        <Textarea
          key={list}
          name={list}
          label={t(`lists.${list}`)}
          hint={t(`hints.${list}`)}
          rows={list === "holidays" ? 3 : 2}
          required={list === "holidays"}
        />
      ))}
      <Input name="reason" label={t("source")} hint={t("sourceHint")} required />
    </FormDialog>
  );
}

export function ConfirmYearDialog({ year, version }: YearProps): ReactNode {
  const t = useTranslations("calendar");
  return (
    <FormDialog
      label={t("confirm", { year })}
      variant="primary"
      description={t("confirmHint")}
      path="/calendar/confirmations"
      body={{ year, version }}
    >
      <Input name="reason" label={t("source")} hint={t("sourceHint")} required />
    </FormDialog>
  );
}

export function ClosureDialog(): ReactNode {
  const t = useTranslations();
  const scopes = optionsOf(CLOSURE_SCOPES, (value) => t(`calendar.closure.scopes.${value}`));
  return (
    <FormDialog<Record<string, string>, Saved>
      label={t("calendar.closure.add")}
      description={t("calendar.closure.hint")}
      path="/calendar/closures"
      redirect={({ year }) => `/calendar?year=${year}`}
    >
      <DateInput name="date" label={t("common.date")} required />
      <RadioGroup name="scope" label={t("calendar.closure.scope")} options={scopes} required />
      <Input name="reason" label={t("common.reason")} hint={t("calendar.closure.reasonHint")} required />
    </FormDialog>
  );
}
