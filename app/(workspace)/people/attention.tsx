import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { CallBacks } from "@/components/keys/call-backs";
import { RosterEvents } from "@/components/people/roster-events";
import { Alert, Card, LinkButton } from "@/components/ui";
import { type Actor, hasDuty } from "@/lib/domain/people/actor";
import { KEY_CONFIRMERS } from "@/lib/server/keys/confirm-key";
import { listCallBacks } from "@/lib/server/keys/list-call-backs";
import { listOwnKeys } from "@/lib/server/keys/list-keys";
import { countWaitingKeys } from "@/lib/server/roster/count-waiting-keys";
import { listPendingChanges } from "@/lib/server/roster/list-pending-changes";
import { ALERT_DAYS, listRosterAlerts } from "@/lib/server/roster/list-roster-events";

interface Props {
  actor: Actor;
}

/** New keys that await a call-back, and what was lately done without two admins. */
export async function CounterpartyNews({ actor }: Props): Promise<ReactNode> {
  if (!hasDuty(actor, "admin", "approver")) return null;
  const t = await getTranslations("roster");
  const [callBacks, alerts] = await Promise.all([listCallBacks(actor), listRosterAlerts(actor)]);
  return (
    <>
      <CallBacks callBacks={callBacks} confirms={hasDuty(actor, ...KEY_CONFIRMERS)} />
      {alerts.length > 0 && (
        <Card flush title={t("alerts")} description={t("alertsHint", { days: ALERT_DAYS })}>
          <RosterEvents events={alerts} acrossOrganisations />
        </Card>
      )}
    </>
  );
}

type Nudge = [text: "makeKey" | "awaitAdmins" | "sign" | "admit" | "callBack" | "alerts", href: string, count: number];

async function nudgesFor(actor: Actor): Promise<Nudge[]> {
  const admin = hasDuty(actor, "admin");
  const [keys, changes, waitingKeys, callBacks, alerts] = await Promise.all([
    listOwnKeys(actor),
    admin ? listPendingChanges(actor) : [],
    admin ? countWaitingKeys(actor) : 0,
    hasDuty(actor, ...KEY_CONFIRMERS) ? listCallBacks(actor) : [],
    hasDuty(actor, "admin", "approver") ? listRosterAlerts(actor) : [],
  ]);
  const has = (wanted: string): boolean => keys.some(({ status }) => status === wanted);
  const signs = actor.roles.length === 0 || actor.roles.some((role) => role !== "operator" && role !== "auditor");
  const nudges: Nudge[] = [
    ["makeKey", "/account/key", Number(signs && !has("active") && !has("pending"))],
    ["awaitAdmins", "/account/key", Number(actor.roles.length === 0 || has("pending"))],
    ["sign", "/people", changes.filter(({ maySign }) => maySign).length],
    ["admit", "/people", waitingKeys],
    ["callBack", "/organisations", callBacks.length],
    ["alerts", "/organisations", alerts.length],
  ];
  return nudges.filter(([, , count]) => count > 0);
}

/** For the home page: what people and keys need of this person now, a line each. */
export async function RosterAttention({ actor }: Props): Promise<ReactNode> {
  const t = await getTranslations();
  return (await nudgesFor(actor)).map(([text, href, count]) => (
    <Alert
      key={text}
      tone={text === "alerts" ? "warning" : "info"}
      action={
        <LinkButton size="sm" href={href}>
          {t("common.view")}
        </LinkButton>
      }
    >
      {t(`roster.nudges.${text}`, { count })}
    </Alert>
  ));
}
