import { getFormatter, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, Card, Link } from "@/components/kit/ui";
import type { Actor } from "@/lib/domain/platform/actor";
import type { NoticeDetail } from "@/lib/server/agreements/notices/get-notice";
import { arrivedBeforeConfirmation, replacedBy } from "@/lib/server/agreements/notices/get-replacement";
import { NoticeDifference } from "./notice-difference";

/** What a notice changes from each one that it replaces. */
export async function Changes({ actor, notice }: { actor: Actor; notice: NoticeDetail }): Promise<ReactNode> {
  const { content } = notice;
  if (!content) return null;
  const [t, format, replaced, arrivals] = await Promise.all([
    getTranslations("noticeChanges"),
    getFormatter(),
    replacedBy(actor, notice),
    arrivedBeforeConfirmation(actor, notice),
  ]);
  return (
    <>
      {arrivals.length > 0 && (
        <Alert tone="warning" title={t("meanwhile")}>
          <p>{t("meanwhileHint")}</p>
          {arrivals.map(({ id, number }) => (
            <Link key={id} href={`/instructions/${id}`} className="link mr-3">
              {number}
            </Link>
          ))}
        </Alert>
      )}
      {replaced.map(({ content: before, fundCodes }) => (
        <Card
          key={before.id}
          title={t("against", { number: before.number })}
          description={t("inFunds", { funds: format.list(fundCodes, { style: "narrow" }) })}
          flush
        >
          <NoticeDifference before={before} after={content} />
        </Card>
      ))}
    </>
  );
}
