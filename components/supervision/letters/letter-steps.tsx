import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Writing } from "@/components/kit/files/writing";
import { Badge, Card, DescriptionList, formatMoment } from "@/components/kit/ui";
import type { LetterView } from "@/lib/server/supervision/letters/get-letter";

/** The letter and all that followed it, oldest first. */
export function LetterSteps({
  letter: { steps, content, senderName, recipientName },
}: {
  letter: LetterView;
}): ReactNode {
  const t = useTranslations("letters");
  return steps.map(({ action, number, side, by, at, late, finding, report, ...written }, index) => (
    <Card
      key={index}
      title={[t(`steps.${action}`), number].filter(Boolean).join(" ")}
      actions={
        late ? (
          <Badge tone="danger">{t("flags.replyOverdue")}</Badge>
        ) : (
          finding && <Badge tone={finding === "cured" ? "success" : "danger"}>{t(`findings.${finding}`)}</Badge>
        )
      }
    >
      {action === "send" && <h3 className="text-base font-semibold wrap-anywhere">{content.subject}</h3>}
      {report && (
        <DescriptionList
          columns={3}
          items={(["regulator", "reportedOn", "reference"] as const).map((key) => ({
            label: t(key),
            value: report[key],
          }))}
        />
      )}
      <Writing text={written.text} attachments={written.attachments} />
      <p className="text-right text-xs text-muted">
        {[
          side === content.from ? senderName : recipientName,
          t("signedBy", { name: by.name }),
          formatMoment(at, "seconds"),
        ].join(" · ")}
      </p>
    </Card>
  ));
}
