import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Amount, DescriptionList } from "@/components/kit/ui";
import { AmountInput, Checkbox, DateInput, FieldGrid, Input, Select } from "@/components/kit/ui/form";
import type { Figures } from "@/lib/domain/instructions/recovery";

type Props = { content: Figures };

const pathOf = ({ fundCode }: Figures, step: string): string =>
  `/reconciliations/${encodeURIComponent(fundCode)}/${step}`;

function Summary({ content }: Props): ReactNode {
  const t = useTranslations();
  const balances = content.accounts.map(({ currency, expected }) => ({
    label: t("recovery.expected"),
    value: <Amount value={expected} currency={currency} showCurrency />,
  }));
  const counts = [
    { label: t("recovery.inFlight"), value: content.inFlight.length },
    { label: t("recovery.lost"), value: content.lostPayments.length },
  ];
  return <DescriptionList items={[{ label: t("common.fund"), value: content.fundCode }, ...balances, ...counts]} />;
}

export function EnterPaymentDialog({ content }: Props): ReactNode {
  const t = useTranslations();
  const currencies = content.accounts.map(({ currency }) => ({ value: currency, label: currency }));
  return (
    <FormDialog
      label={t("recovery.enter")}
      description={t("recovery.enterHint")}
      icon={<Plus />}
      path={pathOf(content, "payments")}
      defaultValues={{ currency: currencies[0]?.value }}
    >
      <FieldGrid>
        <Input name="amount" label={t("common.amount")} required />
        <Select name="currency" label={t("common.currency")} required options={currencies} />
      </FieldGrid>
      <Input name="payeeAccount" label={t("recovery.payeeAccount")} required />
      <FieldGrid>
        <Input name="bankReference" label={t("cash.reference")} required />
        <DateInput name="valueDate" label={t("bank.valueDate")} required />
      </FieldGrid>
    </FormDialog>
  );
}

export function DeclareDialog({ content }: Props): ReactNode {
  const t = useTranslations("recovery");
  return (
    <FormDialog
      label={t("declare")}
      variant="primary"
      path={pathOf(content, "declare")}
      sign={{ action: "restore.declare", content }}
      summary={<Summary content={content} />}
    >
      {content.accounts.map(({ currency }) => (
        <AmountInput
          key={currency}
          name={`bankBalances.${currency}`}
          label={t("bankBalance", { currency })}
          currency={currency}
          required
        />
      ))}
      <Checkbox name="nothingPending" label={t("nothingPending")} />
      <Checkbox name="managerAsked" label={t("managerAsked")} />
    </FormDialog>
  );
}

export function ApproveButton({ content }: Props): ReactNode {
  const t = useTranslations("recovery");
  return (
    <ActionButton
      label={t("approve")}
      variant="primary"
      path={pathOf(content, "approve")}
      sign={{ action: "restore.approve", content }}
      summary={<Summary content={content} />}
      confirm={t("approveHint")}
    />
  );
}
