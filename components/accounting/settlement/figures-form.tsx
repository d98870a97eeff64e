"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useForm, type UseFormReturn, useWatch } from "react-hook-form";
import { ApiProblem, ProblemAlert, useAction, useExplain, withoutBlanks } from "@/components/kit/api";
import {
  Alert,
  Button,
  DialogCancel,
  DialogFooter,
  groupDigits,
  Loading,
  optionsOf,
  Section,
  Table,
} from "@/components/kit/ui";
import { AmountInput, DateInput, FieldGrid, Form, type Option, Picker, Select } from "@/components/kit/ui/form";
import { readDate } from "@/components/kit/ui/format";
import { markSaved } from "@/components/kit/unsaved/form-baseline";
import {
  type Amounts,
  eachFigure,
  type Figure,
  FIGURES,
  registrarRowSchema,
} from "@/lib/domain/accounting/settlement/figures";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { isZero } from "@/lib/domain/platform/money/money";
import type { Paged } from "@/lib/domain/platform/paged";
import type { DayEffect } from "@/lib/server/accounting/settlement/day-effects";
import type { ImportOutcome } from "@/lib/server/accounting/settlement/import-figures";
import type { FiguresView } from "@/lib/server/accounting/settlement/list-figures";
import { useEffectColumns } from "./effect-columns";
import { useAnswer } from "./use-answer";

export type TradeDay = Pick<FiguresView, "fundCode" | "tradeDate" | "currency">;
type Values = TradeDay & Amounts;

export const CURRENCY_OPTIONS: Option[] = optionsOf(CURRENCIES);

const boxesOf = (held: FiguresView | null): Amounts =>
  eachFigure((figure) => (held && !isZero(held.amounts[figure]) ? groupDigits(held.amounts[figure]) : ""));

/** Puts the figures held into each box that the person has not changed. `held` is undefined until it is known. */
function useStartFrom(form: UseFormReturn<Values>, held: FiguresView | null | undefined, isFixed: boolean): void {
  const filled = useRef(boxesOf(null));
  useEffect(() => {
    if (held === undefined) return;
    const boxes = boxesOf(held);
    const untouched = FIGURES.filter((figure) => form.getValues(figure) === filled.current[figure]);
    for (const figure of untouched) form.setValue(figure, boxes[figure]);
    if (isFixed && untouched.length === FIGURES.length) markSaved(form.control);
    filled.current = boxes;
  }, [form, held, isFixed]);
}

function Effects({ days }: { days?: DayEffect[] }): ReactNode {
  const t = useTranslations("settlement");
  const columns = useEffectColumns();
  return (
    <Section title={t("import.effects")}>
      <div aria-live="polite" className="min-h-20 rounded-md border">
        {days ? (
          <Table label={t("import.effects")} rows={days} columns={columns} empty={t("revising.unchanged")} />
        ) : (
          <Loading />
        )}
      </div>
    </Section>
  );
}

interface FiguresFormProps {
  /** The funds to choose from, or else the day that is being revised. */
  funds?: Option[];
  day?: TradeDay;
  onDone: () => void;
}

/** One trade date's figures. Where some are held it starts from them, and revises only once the effect is on show. */
export function FiguresForm({ funds, day, onDone }: FiguresFormProps): ReactNode {
  const t = useTranslations();
  const explain = useExplain();
  const form = useForm<Values>({
    defaultValues: { fundCode: "", tradeDate: "", currency: "CNY", ...day, ...boxesOf(null) },
  });
  const values = useWatch({ control: form.control }) as Values;
  const { run, pending, problem } = useAction<ImportOutcome>(form);
  const [round, setRound] = useState(0);
  const askAgain = (): void => setRound(round + 1);

  const { fundCode: fund, currency } = values;
  const tradeDate = readDate(values.tradeDate);
  const query = fund && tradeDate && new URLSearchParams({ fund, from: tradeDate, to: tradeDate });
  const revisions = useAnswer<Paged<FiguresView>>(query ? `/registrar-figures?${query}` : null, null, round);
  const held = revisions.answer && (revisions.answer.items.find((row) => row.currency === currency) ?? null);
  useStartFrom(form, held, day !== undefined);

  const { data: read } = registrarRowSchema.safeParse(withoutBlanks({ ...values, tradeDate }));
  // As read, so that grouping a box's digits on leaving it does not ask again and hold the button back.
  const rows = read && [{ fundCode: fund, tradeDate, currency, ...read.amounts }];
  const previews = Boolean(held && rows);
  const preview = useAnswer<{ days: DayEffect[] }>(previews ? "/registrar-figures/preview" : null, { rows }, round);
  const failure = revisions.failure ?? preview.failure;
  const isHeldBack = (day !== undefined && !held) || (previews && !preview.answer?.days.length);

  const send = (typed: Values): unknown =>
    run(
      {
        path: "/registrar-figures",
        fieldName: (field) => field.replace("rows.0.", ""),
        success: (outcome) => t("settlement.import.done", outcome),
        amends: true,
        onProblem: ({ status }) => status === 409 && askAgain(),
        onDone,
      },
      { rows: rows ?? [withoutBlanks(typed)], revise: Boolean(held), replacing: [held?.revision ?? 0] },
    );

  const hintOf = (figure: Figure): ReactNode =>
    held &&
    read &&
    read.amounts[figure] !== held.amounts[figure] && (
      <span className="block text-right text-warning">
        {t("settlement.revising.was", { amount: groupDigits(held.amounts[figure]) })}
      </span>
    );

  return (
    <Form form={form} onSubmit={send}>
      {funds && (
        <FieldGrid columns={4}>
          <Picker name="fundCode" label={t("common.fund")} options={funds} required className="sm:col-span-2" />
          <DateInput name="tradeDate" label={t("settlement.tradeDate")} required />
          <Select name="currency" label={t("common.currency")} options={CURRENCY_OPTIONS} required />
        </FieldGrid>
      )}
      {held && <Alert>{t("settlement.revising.held", { revision: held.revision, name: held.importedBy })}</Alert>}
      <FieldGrid>
        {FIGURES.map((figure) => (
          <AmountInput
            key={figure}
            name={figure}
            label={t(`settlement.figures.${figure}`)}
            hint={hintOf(figure) || undefined}
            currency={currency}
            capitals={false}
          />
        ))}
      </FieldGrid>
      {previews && !failure && <Effects days={preview.answer?.days} />}
      {failure !== undefined && (
        <Alert
          tone="danger"
          action={
            <Button size="sm" onClick={askAgain}>
              {t("common.retry")}
            </Button>
          }
        >
          {failure instanceof ApiProblem && failure.outcomeUnknown
            ? t("settlement.revising.unread")
            : explain(failure).detail}
        </Alert>
      )}
      <ProblemAlert problem={problem} />
      <DialogFooter>
        <DialogCancel />
        <Button type="submit" variant="primary" pending={pending} disabled={isHeldBack}>
          {t(held || day ? "settlement.revising.submit" : "common.confirm")}
        </Button>
      </DialogFooter>
    </Form>
  );
}
