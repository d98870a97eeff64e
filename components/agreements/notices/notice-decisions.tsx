"use client";

import { PhoneCall } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { DescriptionList } from "@/components/kit/ui";
import { Checkbox, DateInput, FieldGrid, Input, Textarea, TimeInput } from "@/components/kit/ui/form";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { beijingDate, beijingTime } from "@/lib/domain/platform/time";
import { typedMoment } from "./form-values";

export function NoticeSummary({ content }: { content: NoticeContent }): ReactNode {
  const t = useTranslations("notices");
  const format = useFormatter();
  return (
    <DescriptionList
      items={[
        { label: t("number"), value: content.number },
        { label: t("funds"), value: format.list(content.fundCodes, { style: "narrow" }) },
        {
          label: t("people"),
          value: format.list(
            content.people.map((person) => person.name),
            { style: "narrow" },
          ),
        },
      ]}
    />
  );
}

interface CallValues {
  call: { with: string; phone: string; date: string; at: string; recording: string };
  originalReceived: boolean;
}

export function ConfirmNotice({ content, disabled }: { content: NoticeContent; disabled: boolean }): ReactNode {
  const t = useTranslations("notices");
  const now = useBusinessNow();
  return (
    <FormDialog<CallValues>
      label={t("confirm")}
      description={t("confirmHint")}
      variant="primary"
      icon={<PhoneCall />}
      disabled={disabled}
      path={`/notices/${content.id}/confirm`}
      sign={{ action: "notice.confirm", content }}
      summary={<NoticeSummary content={content} />}
      success={t("confirmed")}
      defaultValues={{
        call: {
          with: "",
          phone: "",
          date: beijingDate(now),
          at: beijingTime(now),
          recording: "",
        },
        originalReceived: false,
      }}
      toBody={({ call: { date, at, phone, ...call }, originalReceived }) => ({
        call: { ...call, ...(phone && { phone }), at: typedMoment(date, at) },
        originalReceived,
      })}
    >
      <FieldGrid>
        <Input name="call.with" label={t("call.with")} required />
        <Input name="call.phone" label={t("call.phone")} />
        <DateInput name="call.date" label={t("call.date")} required />
        <TimeInput name="call.at" label={t("call.at")} required />
        <Input name="call.recording" label={t("call.recording")} required wide />
      </FieldGrid>
      <Checkbox name="originalReceived" label={t("originalInHand")} />
    </FormDialog>
  );
}

export function CloseNotice({
  content,
  action,
}: {
  content: NoticeContent;
  action: "decline" | "withdraw";
}): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog
      label={t(`notices.${action}`)}
      description={t("notices.closeHint")}
      variant="danger"
      path={`/notices/${content.id}/${action}`}
      sign={{ action: `notice.${action}`, content }}
      summary={<NoticeSummary content={content} />}
    >
      <Textarea name="reason" label={t("common.reason")} maxLength={500} required />
    </FormDialog>
  );
}
