import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, Code, DescriptionList, Moment, Sub } from "@/components/kit/ui";
import type { NoticeDetail } from "@/lib/server/agreements/notices/get-notice";

/** Who sent the notice, who decided on it, and the call that confirmed it. */
export function NoticeRecord({ notice }: { notice: NoticeDetail }): ReactNode {
  const t = useTranslations();
  const { status, proposed, decided, originalReceivedAt } = notice;
  const call = decided?.call;
  const act = ({ by, at }: NoticeDetail["proposed"]): ReactNode => (
    <>
      {by}
      <Sub>
        <Moment value={at} format="seconds" />
      </Sub>
    </>
  );
  return (
    <Card title={t("notices.record")}>
      <DescriptionList
        items={[
          { label: t("common.manager"), value: notice.managerName },
          { label: t("common.custodian"), value: notice.custodianName },
          { label: t("notices.by.proposed"), value: act(proposed) },
          decided && { label: t(`notices.by.${status}`), value: act(decided) },
          decided?.reason !== undefined && { label: t("common.reason"), value: decided.reason },
          call && {
            label: t("notices.call.with"),
            value: (
              <>
                {call.with}
                {call.phone && <Sub>{call.phone}</Sub>}
              </>
            ),
          },
          call && { label: t("notices.call.at"), value: <Moment value={call.at} /> },
          call && { label: t("notices.call.recording"), value: call.recording },
          status === "confirmed" && {
            label: t("notices.original"),
            value: originalReceivedAt
              ? t.rich("notices.originalCame", { at: () => <Moment value={originalReceivedAt} /> })
              : t("notices.originalAwaited"),
          },
          { label: t("notices.digest"), value: <Code>{notice.digest}</Code> },
        ]}
      />
    </Card>
  );
}
