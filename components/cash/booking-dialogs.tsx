"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { api, type Body, type Signing, withoutBlanks } from "@/components/api";
import { FormDialog } from "@/components/api/form-dialog";
import { AmountInput, DateInput, FieldGrid, Input, RadioGroup, Select } from "@/components/ui/form";
import {
  type BookingContent,
  DIRECTION_OF,
  DIRECTIONS,
  MOVEMENT_KINDS,
  movementContentOf,
  movementDraftSchema,
  type MovementKind,
  reversalContentOf,
  reversalDraftSchema,
} from "@/lib/domain/cash/booking";
import type { Currency } from "@/lib/domain/money/currency";
import { parse } from "@/lib/domain/parse";
import { attempt } from "@/lib/domain/refusal";
import { BookingSummary } from "./booking-summary";

interface NewBooking {
  /** Goes into the form when it opens, so that a retry names the same booking. */
  id: string;
  today: string;
}

type MovementValues = { id: string; kind: MovementKind; currency: Currency; valueDate: string; direction?: string };

const bookingsOf = (fundCode: string): string => `/funds/${encodeURIComponent(fundCode)}/bookings`;

/** The content is made here from what was typed. Where that fails, the server's preview says why in words. */
function signing(path: string, contentOf: (body: Body) => BookingContent): (body: Body) => Promise<Signing> {
  return async (body) => {
    const made = attempt(() => contentOf(body));
    if (made.ok) return { action: "booking.propose", content: made.value };
    await api.post(`${path}/preview`, body);
    throw made.refusal;
  };
}

function MovementFields({ currencies }: { currencies: Currency[] }): ReactNode {
  const t = useTranslations();
  const [kind, currency] = useWatch<MovementValues, ["kind", "currency"]>({ name: ["kind", "currency"] });
  return (
    <>
      <FieldGrid>
        <Select
          name="kind"
          label={t("common.type")}
          required
          options={MOVEMENT_KINDS.map((value) => ({ value, label: t(`cash.kinds.${value}`) }))}
        />
        {DIRECTION_OF[kind] === null && (
          <RadioGroup
            name="direction"
            label={t("cash.direction")}
            required
            options={DIRECTIONS.map((value) => ({ value, label: t(`cash.directions.${value}`) }))}
          />
        )}
        {currencies.length > 1 && (
          <Select
            name="currency"
            label={t("common.currency")}
            required
            options={currencies.map((value) => ({ value, label: value }))}
          />
        )}
      </FieldGrid>
      <AmountInput name="amount" label={t("common.amount")} currency={currency} required />
      <FieldGrid>
        <DateInput name="valueDate" label={t("cash.valueDate")} required />
        <Input name="reference" label={t("cash.reference")} required />
      </FieldGrid>
      <Input name="counterparty" label={t("cash.counterparty")} />
      <Input name="memo" label={t("cash.memo")} required />
    </>
  );
}

type BookEntryProps = NewBooking & { installation: string; fundCode: string; currencies: Currency[] };

export function BookEntryDialog({ id, today, installation, fundCode, currencies }: BookEntryProps): ReactNode {
  const t = useTranslations("cash.booking");
  const path = bookingsOf(fundCode);
  return (
    <FormDialog<MovementValues>
      label={t("enter")}
      title={`${t("enter")} · ${fundCode}`}
      description={t("enterHint")}
      variant="primary"
      icon={<Plus />}
      path={path}
      defaultValues={{ id, kind: "RECEIPT", currency: currencies[0], valueDate: today }}
      toBody={(values) => withoutBlanks({ ...values, direction: DIRECTION_OF[values.kind] ?? values.direction })}
      sign={signing(path, (body) => movementContentOf(parse(movementDraftSchema, body), { installation, fundCode }))}
      success={t("entered")}
    >
      <MovementFields currencies={currencies} />
    </FormDialog>
  );
}

export function ReverseEntryDialog({
  id,
  today,
  entrySeq,
  original,
}: NewBooking & { entrySeq: number; original: BookingContent }): ReactNode {
  const t = useTranslations();
  const path = bookingsOf(original.fundCode);
  return (
    <FormDialog
      label={t("cash.booking.reverse")}
      title={t("cash.booking.reverseTitle", { seq: entrySeq })}
      description={t("cash.booking.reverseHint")}
      size="sm"
      path={path}
      body={{ kind: "REVERSAL", currency: original.currency, entrySeq }}
      defaultValues={{ id, valueDate: today }}
      sign={signing(path, (body) => reversalContentOf(parse(reversalDraftSchema, body), original))}
      summary={<BookingSummary content={original} />}
      success={t("cash.booking.entered")}
    >
      <Input name="memo" label={t("common.reason")} required />
      <FieldGrid>
        <DateInput name="valueDate" label={t("cash.valueDate")} required />
      </FieldGrid>
    </FormDialog>
  );
}
