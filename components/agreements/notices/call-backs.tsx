"use client";

import { PhoneCall } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Fingerprint } from "@/components/identity/keys/fingerprint";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { DescriptionList, TableCard } from "@/components/kit/ui";
import type { CallBack } from "@/lib/domain/identity/views";
import { callAt, callBodyOf, CallFields, type CallValues } from "./call-fields";

function ConfirmKey({ callBack: { keyId, content, manager, phones } }: { callBack: CallBack }): ReactNode {
  const t = useTranslations();
  const now = useBusinessNow();
  const items = [
    { label: t("common.person"), value: `${content.person.name} · ${manager}` },
    { label: t("signer.fingerprint"), value: <Fingerprint value={content.key.fingerprint} /> },
    { label: t("keys.callBack.phones"), value: phones.join(" · ") },
  ];
  return (
    <FormDialog<CallValues>
      label={t("keys.callBack.confirm")}
      description={t("keys.callBack.confirmHint")}
      variant="primary"
      size="sm"
      icon={<PhoneCall />}
      path={`/keys/${keyId}/confirm`}
      sign={{ action: "key.confirm", content }}
      summary={<DescriptionList items={items} />}
      success={t("keys.callBack.confirmed")}
      defaultValues={callAt(now, phones[0])}
      toBody={callBodyOf}
    >
      <CallFields />
    </FormDialog>
  );
}

/** The custodian's people confirm; the manager's see whom they are waiting for. */
export function CallBacks({ callBacks, confirms }: { callBacks: CallBack[]; confirms: boolean }): ReactNode {
  const t = useTranslations();
  if (callBacks.length === 0) return null;
  return (
    <TableCard
      title={t("keys.callBack.title")}
      description={t("keys.callBack.hint")}
      rows={callBacks}
      rowKey={({ keyId, content }) => keyId + content.custodianId}
      columns={[
        { header: t("common.person"), cell: ({ content }) => content.person.name, sub: ({ manager }) => manager },
        { header: t("signer.fingerprint"), cell: ({ content }) => <Fingerprint value={content.key.fingerprint} /> },
        confirms
          ? { header: t("common.actions"), cell: (callBack) => <ConfirmKey callBack={callBack} /> }
          : { header: t("common.custodian"), cell: ({ custodian }) => custodian },
      ]}
    />
  );
}
