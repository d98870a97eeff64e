import { getFormatter, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, Card, Link } from "@/components/kit/ui";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Actor } from "@/lib/domain/platform/actor";
import type { NoticeDetail } from "@/lib/server/agreements/notices/get-notice";
import { arrivedBeforeConfirmation, replacedBy } from "@/lib/server/agreements/notices/get-replacement";
import { NoticeDifference } from "./notice-difference";

/** What a notice changes from each one that it replaces. Until it has `effects`, that is each fund's latest. */
export async function NoticeDifferences({
  actor,
  content,
  effects = content.fundCodes.map((code) => ({ code })),
}: {
  actor: Actor;
  content: NoticeContent;
  effects?: Parameters<typeof replacedBy>[2];
}): Promise<ReactNode> {
  const [t, format] = await Promise.all([getTranslations("noticeChanges"), getFormatter()]);
  return (await replacedBy(actor, content.id, effects)).map(({ content: before, fundCodes }) => (
    <Card
      key={before.id}
      title={t("against", { number: before.number })}
      description={t("inFunds", { funds: format.list(fundCodes, { style: "narrow" }) })}
      flush
    >
      <NoticeDifference before={before} after={content} />
    </Card>
  ));
}

export async function Changes({ actor, notice }: { actor: Actor; notice: NoticeDetail }): Promise<ReactNode> {
  const { content, effects, forecasts } = notice;
  if (!content) return null;
  const [t, arrivals] = await Promise.all([getTranslations("noticeChanges"), arrivedBeforeConfirmation(actor, notice)]);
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
      <NoticeDifferences actor={actor} content={content} effects={[...effects, ...forecasts]} />
    </>
  );
}
