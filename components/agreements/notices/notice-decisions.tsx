"use client";

import { PhoneCall } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { DescriptionList } from "@/components/kit/ui";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { callAt, callBodyOf, CallFields, type CallValues } from "./call-fields";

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
      defaultValues={{ ...callAt(now), originalReceived: false }}
      toBody={callBodyOf}
    >
      <CallFields original />
    </FormDialog>
  );
}
