import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Badge, Moment, Sub, Table, TextLink } from "@/components/kit/ui";
import { Textarea } from "@/components/kit/ui/form";
import type { AlarmView } from "@/lib/server/platform/alarms/list-alarms";
import { AlarmSentence } from "./alarm-sentence";

function Handling({ alarm, own }: { alarm: AlarmView; own: boolean }): ReactNode {
  const t = useTranslations("alarmList");
  if (alarm.acknowledged) {
    const { note, by, at } = alarm.acknowledged;
    return (
      <>
        {note}
        <Sub>
          {by} · <Moment value={at} />
        </Sub>
      </>
    );
  }
  if (!own) return <Badge tone="danger">{t("open")}</Badge>;
  return (
    <FormDialog
      size="sm"
      label={t("acknowledge")}
      description={t("acknowledgeHint")}
      summary={
        <p className="font-medium">
          <AlarmSentence alarm={alarm} />
        </p>
      }
      path={`/alarms/${alarm.id}/acknowledge`}
    >
      <Textarea name="note" label={t("note")} required />
    </FormDialog>
  );
}

/** `own` is false for an auditor, who reads both sides' copies and acknowledges neither. */
export function AlarmTable({ alarms, own }: { alarms: AlarmView[]; own: boolean }): ReactNode {
  const t = useTranslations("alarmList");
  return (
    <Table
      label={t("title")}
      rows={alarms}
      empty={t("none")}
      columns={[
        { header: t("raisedAt"), nowrap: true, cell: ({ raisedAt }) => <Moment value={raisedAt} /> },
        {
          header: t("what"),
          className: "wrap-anywhere",
          cell: (alarm) => (
            <>
              <AlarmSentence alarm={alarm} />{" "}
              {alarm.href && (
                <TextLink href={alarm.href} className="whitespace-nowrap underline">
                  {t("openRecord")}
                </TextLink>
              )}
            </>
          ),
        },
        !own && { header: t("organisation"), cell: ({ organisation }) => organisation },
        { header: t("handling"), className: "w-1/4 wrap-anywhere", cell: (alarm) => <Handling {...{ alarm, own }} /> },
      ]}
    />
  );
}
