import { getFormatter, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { RosterEvents } from "@/components/identity/rosters/roster-events";
import { Alert, Card, TextLink } from "@/components/kit/ui";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { KEY_CONFIRMERS } from "@/lib/server/agreements/notices/confirm-key";
import type { NoticeDetail } from "@/lib/server/agreements/notices/get-notice";
import { arrivedBeforeConfirmation, replacedBy } from "@/lib/server/agreements/notices/get-replacement";
import { listCallBacks } from "@/lib/server/agreements/notices/list-call-backs";
import { ALERT_DAYS, listRosterAlerts } from "@/lib/server/identity/rosters/list-roster-events";
import { CallBacks } from "./call-backs";
import { NoticeDifference } from "./notice-difference";

/** New keys that await a call-back, and what was lately done without two admins. */
export async function CounterpartyNews({ actor }: { actor: Actor }): Promise<ReactNode> {
  if (!hasRole(actor, "admin", "approver")) return null;
  const t = await getTranslations("roster");
  const [callBacks, alerts] = await Promise.all([listCallBacks(actor), listRosterAlerts(actor)]);
  return (
    <>
      <CallBacks callBacks={callBacks} confirms={hasRole(actor, ...KEY_CONFIRMERS)} />
      {alerts.length > 0 && (
        <Card flush title={t("alerts")} description={t("alertsHint", { days: ALERT_DAYS })}>
          <RosterEvents events={alerts} acrossOrganisations />
        </Card>
      )}
    </>
  );
}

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
            <TextLink key={id} href={`/instructions/${id}`} className="mr-3">
              {number}
            </TextLink>
          ))}
        </Alert>
      )}
      <NoticeDifferences actor={actor} content={content} effects={[...effects, ...forecasts]} />
    </>
  );
}
