import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, LinkButton } from "@/components/kit/ui";
import type { Actor } from "@/lib/domain/platform/actor";
import { getOpenAlarms } from "@/lib/server/platform/alarms/list-alarms";
import { AlarmSentence } from "./alarm-sentence";

/** On every page, until someone in the organisation has acknowledged each alarm. */
export async function AlarmBanner({ actor }: { actor: Actor }): Promise<ReactNode> {
  const open = await getOpenAlarms(actor);
  if (!open) return null;
  const t = await getTranslations("alarmList");
  const action = (
    <LinkButton size="sm" href="/evidence/alarms?status=open">
      {t("banner", { count: open.count })}
    </LinkButton>
  );
  return (
    <Alert tone="danger" className="mx-auto mb-3 max-w-[100rem] print:hidden" action={action}>
      <AlarmSentence alarm={open.newest} />
    </Alert>
  );
}
