import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Alert, Card } from "@/components/kit/ui";
import { ChannelTable } from "@/components/work/delivery/channel-table";
import { MailboxDialog, RobotDialog } from "@/components/work/delivery/dialogs";
import { ESCALATE_MINUTES, REMIND_MINUTES } from "@/lib/domain/work/reminders";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { readMailSettings } from "@/lib/server/platform/outbound/send-mail";
import { CHANNEL_ADMINS, listChannels, listRecipients } from "@/lib/server/work/delivery/channels";

export default async function DeliveryPage(): Promise<ReactNode> {
  const actor = await requireActor(...CHANNEL_ADMINS);
  const [t, channels, people] = await Promise.all([getTranslations(), listChannels(actor), listRecipients(actor)]);
  const sendsMail = readMailSettings() !== null;
  return (
    <>
      <p className="text-muted">
        {t("connections.delivery.description", { remind: REMIND_MINUTES, escalate: ESCALATE_MINUTES })}
      </p>
      <Card
        flush
        title={t("connections.delivery.channels")}
        actions={
          <>
            <MailboxDialog people={people} disabled={!sendsMail} />
            <RobotDialog />
          </>
        }
      >
        <ChannelTable channels={channels} />
      </Card>
      {!sendsMail && <Alert>{t("refusals.NO_MAIL_SERVER")}</Alert>}
    </>
  );
}
