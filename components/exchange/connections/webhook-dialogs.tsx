"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SecretOnce } from "@/components/identity/tokens/secret-once";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { withoutBlanks } from "@/components/kit/api/without-blanks";
import { fundOptions, optionsOf } from "@/components/kit/ui";
import { FieldGrid, Input, Picker, Select } from "@/components/kit/ui/form";
import type { WebhookSecret } from "@/lib/server/exchange/webhooks/add-webhook";

const SUBSCRIPTIONS = {
  all: [],
  instructions: ["instruction"],
  outcomes: ["confirm", "fail", "bounce", "reject", "suspend", "await-funds", "cancel"].map(
    (action) => `instruction.${action}`,
  ),
};

type Subscription = keyof typeof SUBSCRIPTIONS;
type Values = { name: string; address: string; fundCode: string; types: Subscription };

const showSecret = ({ secret }: WebhookSecret): ReactNode => <SecretOnce secret={secret} />;

export function WebhookDialog({ funds }: { funds: { code: string; name: string }[] }): ReactNode {
  const t = useTranslations("webhooks");
  const common = useTranslations("common");
  const subscriptions = Object.keys(SUBSCRIPTIONS) as Subscription[];
  return (
    <FormDialog<Values, WebhookSecret>
      size="sm"
      variant="primary"
      label={t("add")}
      path="/webhooks"
      defaultValues={{ name: "", address: "", fundCode: "", types: "all" }}
      toBody={(values) => ({ ...withoutBlanks(values), types: SUBSCRIPTIONS[values.types] })}
      result={showSecret}
    >
      <Input name="name" label={common("name")} maxLength={60} required />
      <Input name="address" label={t("address")} hint={t("addressHint")} required />
      <FieldGrid>
        <Picker name="fundCode" label={common("fund")} placeholder={t("allFunds")} options={fundOptions(funds)} />
        <Select
          name="types"
          label={t("events")}
          options={optionsOf(subscriptions, (value) => t(`subscriptions.${value}`))}
        />
      </FieldGrid>
    </FormDialog>
  );
}

export function RotateDialog({ id }: { id: string }): ReactNode {
  const t = useTranslations("webhooks");
  return (
    <FormDialog size="sm" label={t("rotate")} path={`/webhooks/${id}/rotate`} result={showSecret}>
      <p>{t("rotateHint")}</p>
    </FormDialog>
  );
}
