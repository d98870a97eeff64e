"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { namedOptions, optionsOf } from "@/components/kit/ui";
import { Input, Picker, Select } from "@/components/kit/ui/form";
import { LOCALES } from "@/lib/i18n/types";

export function AllowDialog(): ReactNode {
  const t = useTranslations("connections.allowed");
  return (
    <FormDialog label={t("add")} size="sm" variant="primary" path="/allowed-destinations">
      <Input name="destination" label={t("destination")} hint={t("hint")} required />
    </FormDialog>
  );
}

function ChannelDialog(props: { kind: "email" | "wecom"; disabled?: boolean; children: ReactNode }): ReactNode {
  const { kind, disabled, children } = props;
  const t = useTranslations("connections.delivery");
  return (
    <FormDialog
      size="sm"
      label={t(`add.${kind}`)}
      description={t(`hints.${kind}`)}
      disabled={disabled}
      path="/delivery-channels"
      body={{ kind }}
      defaultValues={{ locale: useLocale() }}
    >
      {children}
      <Select name="locale" label={t("language")} options={optionsOf(LOCALES, (value) => t(`languages.${value}`))} />
    </FormDialog>
  );
}

export function MailboxDialog(props: { people: { id: string; name: string }[]; disabled: boolean }): ReactNode {
  const t = useTranslations();
  const options = namedOptions(props.people);
  return (
    <ChannelDialog kind="email" disabled={props.disabled}>
      <Picker name="personId" label={t("common.person")} options={options} required />
      <Input name="address" type="email" label={t("connections.delivery.mailbox")} required />
    </ChannelDialog>
  );
}

export function RobotDialog(): ReactNode {
  const t = useTranslations("connections.delivery");
  return (
    <ChannelDialog kind="wecom">
      <Input name="name" label={t("group")} maxLength={60} required />
      <Input name="address" label={t("robotAddress")} hint={t("robotAddressHint")} required />
    </ChannelDialog>
  );
}
