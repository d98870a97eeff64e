"use client";

import { PhoneCall } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Fingerprint } from "@/components/identity/keys/fingerprint";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { Card, DescriptionList, Sub, Table } from "@/components/kit/ui";
import { DateInput, FieldGrid, Input, TimeInput } from "@/components/kit/ui/form";
import type { CallBack } from "@/lib/domain/identity/views";
import { beijingDate, beijingTime } from "@/lib/domain/platform/time";
import { typedMoment } from "./form-values";

interface CallValues {
  call: { with: string; phone: string; date: string; at: string; recording: string };
}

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
      defaultValues={{ call: { phone: phones[0] ?? "", date: beijingDate(now), at: beijingTime(now) } }}
      toBody={({ call: { date, at, phone, ...call } }) => ({
        call: { ...call, at: typedMoment(date, at), ...(phone && { phone }) },
      })}
    >
      <FieldGrid>
        <Input name="call.with" label={t("notices.call.with")} required />
        <Input name="call.phone" label={t("notices.call.phone")} />
        <DateInput name="call.date" label={t("notices.call.date")} required />
        <TimeInput name="call.at" label={t("notices.call.at")} required />
        <Input name="call.recording" label={t("notices.call.recording")} required wide />
      </FieldGrid>
    </FormDialog>
  );
}

/** The custodian's people confirm; the manager's see whom they are waiting for. */
export function CallBacks({ callBacks, confirms }: { callBacks: CallBack[]; confirms: boolean }): ReactNode {
  const t = useTranslations();
  if (callBacks.length === 0) return null;
  return (
    <Card flush title={t("keys.callBack.title")} description={t("keys.callBack.hint")}>
      <Table
        label={t("keys.callBack.title")}
        rows={callBacks}
        rowKey={({ keyId, content }) => keyId + content.custodianId}
        columns={[
          {
            header: t("common.person"),
            cell: ({ content, manager }) => (
              <>
                {content.person.name}
                <Sub>{manager}</Sub>
              </>
            ),
          },
          { header: t("signer.fingerprint"), cell: ({ content }) => <Fingerprint value={content.key.fingerprint} /> },
          confirms
            ? { header: t("common.actions"), cell: (callBack) => <ConfirmKey callBack={callBack} /> }
            : { header: t("common.custodian"), cell: ({ custodian }) => custodian },
        ]}
      />
    </Card>
  );
}
