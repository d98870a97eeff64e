import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { RosterEvents } from "@/components/identity/rosters/roster-events";
import { Card } from "@/components/kit/ui";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { KEY_CONFIRMERS } from "@/lib/server/agreements/notices/confirm-key";
import { listCallBacks } from "@/lib/server/agreements/notices/list-call-backs";
import { ALERT_DAYS, listRosterAlerts } from "@/lib/server/identity/rosters/list-roster-events";
import { CallBacks } from "./call-backs";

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
