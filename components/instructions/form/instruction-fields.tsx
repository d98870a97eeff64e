"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useFormContext } from "react-hook-form";
import { SavedPayees } from "@/components/agreements/lists/saved-payees";
import { api } from "@/components/kit/api/client";
import { fundOptions, optionsOf, Section } from "@/components/kit/ui";
import {
  AmountInput,
  DateInput,
  FieldGrid,
  FileUpload,
  Input,
  Picker,
  Select,
  TimeInput,
} from "@/components/kit/ui/form";
import { Combobox } from "@/components/kit/ui/picker/combobox";
import { amountLabelOf, dateLabelOf } from "@/lib/domain/instructions/definitions/describe";
import { definitionOf, flowOf } from "@/lib/domain/instructions/definitions/type-definitions";
import { MAX_ATTACHMENTS } from "@/lib/domain/instructions/input";
import { TEXT_FIELDS } from "@/lib/domain/instructions/text-fields";
import type { Payee } from "@/lib/domain/platform/banks/payee";
import { SETTLEMENT_METHODS } from "@/lib/domain/platform/instruction-types";
import type { InstructionPage } from "@/lib/server/instructions/queries/list-instructions";
import type { InstructionPreview } from "@/lib/server/instructions/queries/preview-instruction";
import { ArrivalFields, OwnAccountField } from "./account-fields";
import { FeeMonthField, TopUpFields } from "./debt-fields";
import { DetailSections, isOfParty, isOfType } from "./detail-sections";
import { filledIn } from "./fill-in";
import { TypeSelect } from "./type-select";
import { useCnapsHint } from "./use-cnaps-hint";
import { useFillIn } from "./use-fill-in";
import { type FormValues, hasTrade, isFee, payeeValues } from "./values";

interface RecentPayeesProps {
  fundCode: string;
  currency: string;
  onPick: (payee: Payee) => void;
}

/** Only payees that money has really reached are offered, so that a draft's typing mistake cannot spread. */
function RecentPayees({ fundCode, currency, onPick }: RecentPayeesProps): ReactNode {
  const t = useTranslations("instructionForm");
  const query = new URLSearchParams({
    fund: fundCode,
    currency,
    status: "EXECUTED",
    limit: "100",
    totals: "false",
  }).toString();
  const [found, setFound] = useState<{ query: string; payees: Payee[] }>({ query: "", payees: [] });

  useEffect(() => {
    const superseded = new AbortController();
    api.get<InstructionPage>(`/instructions?${query}`, undefined, { signal: superseded.signal }).then(
      ({ items }) => {
        const payees = items.filter(({ flow }) => flow === "pay").map(({ payee }) => payee);
        setFound({
          query,
          payees: payees.filter(
            (payee, index) => payees.findIndex(({ account }) => account === payee.account) === index,
          ),
        });
      },
      // Only a convenience: without it the payee is typed.
      () => undefined,
    );
    return () => superseded.abort();
  }, [query]);

  if (found.query !== query || found.payees.length === 0) return null;
  return (
    <Combobox
      aria-label={t("recentPayees")}
      placeholder={t("recentPayees")}
      className="-my-1 h-7 w-52 text-xs xl:w-56"
      value=""
      options={found.payees.map(({ name, account }) => ({ value: account, label: `${name} ${account}` }))}
      onChange={(chosen) => onPick(found.payees.find(({ account }) => account === chosen)!)}
    />
  );
}

interface InstructionFieldsProps {
  funds: readonly { code: string; name: string }[];
  values: FormValues;
  preview: InstructionPreview | null;
  /** A saved draft keeps its fund and number. */
  saved: boolean;
}

export function TradeFields(): ReactNode {
  const t = useTranslations("instructionForm");
  return (
    <Section title={t("trade")} className="border-t pt-3">
      <FieldGrid columns={4}>
        <DateInput name="trade.tradeDate" label={t("fields.tradeDate")} />
        <Input name="trade.tradeNumber" label={t("fields.tradeNumber")} />
        <Select
          name="trade.settlementMethod"
          label={t("fields.settlementMethod")}
          placeholder=""
          options={optionsOf(SETTLEMENT_METHODS, (method) => t(`methods.${method}`))}
        />
        <Input name="trade.counterparty" label={t("fields.counterparty")} />
      </FieldGrid>
    </Section>
  );
}

function PayeeFields({ values }: { values: FormValues }): ReactNode {
  const { fundCode, type, currency, payee } = values;
  const hintOf = useCnapsHint(values);
  const t = useTranslations("instructionForm");
  const foreignAccountHint = useTranslations("bank")("foreignAccountHint");
  const { setValue, clearErrors } = useFormContext<FormValues>();
  function onPick(picked: Payee): void {
    setValue("payee", payeeValues(picked), { shouldDirty: true });
    clearErrors("payee");
  }
  const offers = fundCode && (
    <>
      <SavedPayees {...{ fundCode, type, currency, onPick }} typedName={payee.name} />
      <RecentPayees {...{ fundCode, currency, onPick }} />
    </>
  );
  return (
    <Section title={t("payee")} actions={offers} className="border-t pt-3">
      <FieldGrid>
        <Input name="payee.name" label={t("fields.payeeName")} hint={hintOf("payeeName")} required />
        <Input
          name="payee.account"
          label={t("fields.payeeAccount")}
          hint={hintOf("payeeAccount")}
          placeholder={currency === "CNY" ? undefined : foreignAccountHint}
          required
        />
        <Input name="payee.bankName" label={t("fields.bankName")} required />
        {currency === "CNY" ? (
          <Input
            key="bankCode"
            name="payee.bankCode"
            label={t("fields.bankCode")}
            placeholder={t("fields.bankCodeHint")}
            inputMode="numeric"
            required
          />
        ) : (
          <Input key="bic" name="payee.bic" label={t("fields.bic")} placeholder={t("fields.bicHint")} required />
        )}
      </FieldGrid>
    </Section>
  );
}

export function InstructionFields({ funds, values, preview, saved }: InstructionFieldsProps): ReactNode {
  const t = useTranslations();
  const label = useTranslations("instructionForm.fields");
  const hintOf = useCnapsHint(values);
  const accounts = preview?.accounts ?? [];
  useFillIn((name, typed) => filledIn(name, typed, accounts));
  const [flow, { isAmountless }] = [flowOf(values), definitionOf(values.type)];
  const currencies = new Set([...accounts.map(({ currency }) => currency), values.currency]);
  const needsAttachment = [...(preview?.attachmentRequired ?? []), "RESTRICTED_PAPERS"].includes(values.type);
  return (
    <>
      <FieldGrid columns={4}>
        <Picker
          name="fundCode"
          label={t("common.fund")}
          className="sm:col-span-2"
          required
          disabled={saved || values.replaces !== "" || values.topUpOf !== ""}
          options={fundOptions(funds)}
        />
        <TypeSelect />
        {!isAmountless && (
          <Select name="currency" label={t("common.currency")} required options={optionsOf([...currencies])} />
        )}
      </FieldGrid>
      <DetailSections values={values} only={isOfType} fillsIn />
      {hasTrade(values.type) && <TradeFields />}
      {definitionOf(values.type).group && <hr />}
      <FieldGrid columns={4}>
        <OwnAccountField values={values} accounts={accounts} />
        {!isAmountless && (
          <AmountInput name="amount" label={t(amountLabelOf(values))} currency={values.currency} required wide />
        )}
        <DateInput name="payDate" label={t(dateLabelOf(values))} required className="sm:col-start-1" />
        <TimeInput name="arriveBy" label={flow === "none" ? t("flows.time") : label("arriveBy")} />
        <Input
          name="purpose"
          label={label("purpose")}
          hint={flow === "pay" && hintOf("purpose")}
          className={isFee(values.type) ? undefined : "sm:col-span-2"}
          required
        />
        <FeeMonthField values={values} />
      </FieldGrid>
      <ArrivalFields values={values} accounts={accounts} />
      {flow === "pay" && <PayeeFields values={values} />}
      <DetailSections values={values} only={isOfParty} fillsIn />
      <TopUpFields values={values} />
      <div className="border-t pt-3">
        <FieldGrid columns={4}>
          <FileUpload
            name="attachments"
            label={label("attachments")}
            className="sm:col-span-2"
            max={MAX_ATTACHMENTS}
            hint={needsAttachment && label("attachmentNeeded")}
          />
          {TEXT_FIELDS.map((name) => (
            <Input key={name} name={name} label={t(`instructionFields.${name}`)} />
          ))}
          <Input name="number" label={label("number")} placeholder={label("numberAuto")} disabled={saved} />
        </FieldGrid>
      </div>
    </>
  );
}
