"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { bookingsOf, signing, useDistinctTick } from "@/components/cash/booking-dialogs";
import { fundApi } from "@/components/cash/paths";
import { ActionButton, type Signing } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Amount, DescriptionList, optionsOf } from "@/components/kit/ui";
import { Input, RadioGroup, Select, Textarea } from "@/components/kit/ui/form";
import { DIRECTION_OF, MOVEMENT_KINDS, movementContentOf, movementDraftSchema } from "@/lib/domain/cash/booking";
import { keyIn } from "@/lib/domain/cash/naming";
import { type AccountPlace, confirmationContentOf } from "@/lib/domain/cash/statements/confirmation";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import type { LineView } from "@/lib/server/cash/statements/line-view";

type Pair = { line: LineView; candidate: LineView["candidates"][number] };
type Confirmed = { confirmed: number; awaiting: number };
type LineProps = { place: AccountPlace; line: LineView };

export const firstPairsOf = (lines: LineView[]): Pair[] =>
  lines.flatMap((line) => line.candidates.slice(0, 1).map((candidate) => ({ line, candidate })));

export const sentOf = (pairs: Pair[]): object[] =>
  pairs.map(({ line, candidate: { kind, id } }) => ({ lineId: line.id, kind, id }));

export const signingOf = (place: AccountPlace, pairs: Pair[]): Signing => ({
  action: "statement.confirm",
  content: confirmationContentOf(place, pairs),
});

function useConfirming(place: AccountPlace): { path: string; success: (result: Confirmed) => string } {
  const t = useTranslations("statements");
  return {
    path: `${fundApi(place)}/reconciliation/confirm`,
    success: (result) => t(result.awaiting > 0 ? "confirmedSome" : "confirmed", result),
  };
}

export function ConfirmAllButton({ place, lines }: { place: AccountPlace; lines: LineView[] }): ReactNode {
  const t = useTranslations("statements");
  const { currency } = place;
  const pairs = firstPairsOf(lines);
  const totals = (["payment", "receipt", "debit"] as const).map((group) => {
    const amounts = pairs
      .filter(({ line, candidate: { kind } }) => {
        return group === (kind === "payment" ? kind : line.amount.startsWith("-") ? "debit" : "receipt");
      })
      .map(({ line }) => fromDecimal(line.amount, currency));
    const total = <Amount signed value={amounts.reduce((sum, amount) => sum + amount, 0n)} currency={currency} />;
    return amounts.length > 0 && { label: t(`totals.${group}`, { count: amounts.length }), value: total };
  });
  return (
    <ActionButton<Confirmed>
      {...useConfirming(place)}
      variant="primary"
      size="sm"
      label={t("confirmAll", { count: pairs.length })}
      summary={<DescriptionList items={totals} />}
      confirm={t("confirmHint")}
      body={{ ...keyIn(place), pairs: sentOf(pairs) }}
      sign={signingOf(place, pairs)}
    />
  );
}

function LineSummary({ place, line }: LineProps): ReactNode {
  const t = useTranslations();
  return (
    <DescriptionList
      items={[
        { label: t("common.amount"), value: <Amount signed value={line.amount} currency={place.currency} /> },
        { label: t("common.date"), value: line.date },
        { label: t("cash.reference"), value: line.bookAs },
        { label: t("statements.party"), value: [line.counterparty, line.memo].filter(Boolean).join(" · ") },
      ]}
    />
  );
}

function ChooseDialog({ place, line }: LineProps): ReactNode {
  const t = useTranslations("statements");
  const pairsOf = (id: unknown): Pair[] =>
    line.candidates.filter((candidate) => candidate.id === id).map((candidate) => ({ line, candidate }));
  return (
    <FormDialog<{ choice: string }, Confirmed>
      {...useConfirming(place)}
      size="sm"
      label={t("choose")}
      summary={<LineSummary place={place} line={line} />}
      toBody={({ choice }) => ({ ...keyIn(place), pairs: sentOf(pairsOf(choice)) })}
      sign={({ pairs }) => signingOf(place, pairsOf((pairs as { id: string }[])[0]?.id))}
    >
      <RadioGroup
        name="choice"
        label={t("whichIsIt")}
        required
        options={line.candidates.map(({ id, label, kind, date }) => ({
          value: id,
          label,
          hint: `${t(`candidates.${kind}`)} · ${date}`,
        }))}
      />
    </FormDialog>
  );
}

function BookLineDialog({ place, line, id }: LineProps & { id: string }): ReactNode {
  const t = useTranslations();
  const { tick, ...asking } = useDistinctTick();
  const { installation, fundCode } = place;
  const path = bookingsOf(fundCode);
  const direction = line.amount.startsWith("-") ? "out" : "in";
  const kinds = MOVEMENT_KINDS.filter((kind) => (DIRECTION_OF[kind] ?? direction) === direction);
  const fromLine = { lineId: line.id, amount: line.amount.replace("-", ""), valueDate: line.date };
  return (
    <FormDialog
      {...asking}
      size="sm"
      label={t("statements.book")}
      description={t("statements.bookHint")}
      summary={<LineSummary place={place} line={line} />}
      path={path}
      body={{ ...fromLine, ...keyIn(place), direction, reference: line.bookAs }}
      defaultValues={{ id, memo: line.memo ?? "", counterparty: line.counterparty ?? "" }}
      sign={signing(path, (body) => movementContentOf(parse(movementDraftSchema, body), { installation, fundCode }))}
      success={t("cash.booking.entered")}
    >
      <Select
        name="kind"
        label={t("common.type")}
        required
        options={optionsOf(kinds, (value) => t(`cash.kinds.${value}`))}
      />
      <Input name="counterparty" label={t("cash.counterparty")} />
      <Input name="memo" label={t("cash.memo")} required />
      {tick}
    </FormDialog>
  );
}

export function LineActions({
  isClerk,
  bookingId,
  ...props
}: LineProps & { isClerk: boolean; bookingId: string }): ReactNode {
  const t = useTranslations("statements");
  const { id, state, candidates, explanation } = props.line;
  if (state === "awaiting" || props.line.bookingId) return null;
  const isMatched = state === "matched";
  return (
    <div className="flex gap-1.5">
      {candidates.length > 0 && <ChooseDialog {...props} />}
      {isClerk && !isMatched && <BookLineDialog {...props} id={bookingId} />}
      <FormDialog
        size="sm"
        label={t(isMatched ? "untie" : "explain")}
        description={t("explainHint")}
        summary={<LineSummary {...props} />}
        path={`/statement-lines/${id}/explain`}
        defaultValues={{ explanation: explanation ?? "" }}
      >
        <Textarea name="explanation" label={t("explanation")} required />
      </FormDialog>
    </div>
  );
}
