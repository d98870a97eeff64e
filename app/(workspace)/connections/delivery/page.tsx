import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ChannelTable } from "@/components/connections/channel-table";
import { MailboxDialog, RobotDialog } from "@/components/connections/dialogs";
import { Alert, Card } from "@/components/ui";
import { ESCALATE_MINUTES, REMIND_MINUTES } from "@/lib/domain/desk/reminders";
import { requireActor } from "@/lib/server/auth/current-actor";
import { CHANNEL_ADMINS, listChannels, listRecipients } from "@/lib/server/delivery/channels";
import { readMailSettings } from "@/lib/server/outbound/send-mail";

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
