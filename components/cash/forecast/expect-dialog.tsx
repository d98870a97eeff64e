"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { KindFields } from "@/components/cash/booking-dialogs";
import { withoutBlanks } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { AmountInput, DateInput, FieldGrid, Input, TimeInput } from "@/components/kit/ui/form";
import { DIRECTION_OF, type MovementKind } from "@/lib/domain/cash/booking";
import type { Currency } from "@/lib/domain/platform/money/currency";

type Values = { kind: MovementKind; currency: Currency; date: string; direction?: string };

function Fields(): ReactNode {
  const t = useTranslations();
  const [kind, currency] = useWatch<Values, ["kind", "currency"]>({ name: ["kind", "currency"] });
  const onExchange = kind === "EXCHANGE_SETTLEMENT";
  return (
    <>
      <AmountInput name="amount" label={t("common.amount")} currency={currency} required />
      <FieldGrid>
        <DateInput name="date" label={t(onExchange ? "expected.tradeDate" : "expected.dueDate")} required />
        <TimeInput
          name="time"
          label={t("expected.dueTime")}
          hint={t(onExchange ? "expected.timeByTerms" : "expected.timeByCutoff")}
        />
      </FieldGrid>
      <Input name="counterparty" label={t("cash.counterparty")} />
      <Input name="memo" label={t("cash.memo")} required />
    </>
  );
}

export function ExpectDialog({
  fundCode,
  currencies,
  today,
}: {
  fundCode: string;
  currencies: Currency[];
  today: string;
}): ReactNode {
  const t = useTranslations("expected");
  return (
    <FormDialog<Values>
      label={t("enter")}
      description={t("enterHint")}
      icon={<Plus />}
      path={`/funds/${encodeURIComponent(fundCode)}/expected-items`}
      defaultValues={{ kind: "RECEIPT", currency: currencies[0], date: today }}
      toBody={(values) => withoutBlanks({ ...values, direction: DIRECTION_OF[values.kind] ?? values.direction })}
    >
      <KindFields currencies={currencies} />
      <Fields />
    </FormDialog>
  );
}
