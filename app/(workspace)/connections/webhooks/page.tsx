import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { z } from "zod";
import { DeliveryTable } from "@/components/exchange/connections/delivery-table";
import { WebhookDialog } from "@/components/exchange/connections/webhook-dialogs";
import { WebhookTable } from "@/components/exchange/connections/webhook-table";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Card, FilterBar, namedOptions, optionsOf, Pager } from "@/components/kit/ui";
import { MAX_TRIES } from "@/lib/domain/exchange/back-off";
import { DELIVERY_STATUSES, deliveryQuerySchema, listDeliveries } from "@/lib/server/exchange/webhooks/list-deliveries";
import { listWebhooks, WEBHOOK_ADMINS } from "@/lib/server/exchange/webhooks/webhooks";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

const querySchema = deliveryQuerySchema.extend({ webhook: z.string().optional() }).catch(deliveryQuerySchema.parse({}));

export default async function WebhooksPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...WEBHOOK_ADMINS);
  const [t, common] = await Promise.all([getTranslations("webhooks"), getTranslations("common")]);
  const query = querySchema.parse(await searchParams);
  const [webhooks, funds] = await Promise.all([listWebhooks(actor), listOpenFunds(actor)]);
  const chosen = webhooks.find(({ id }) => id === query.webhook) ?? webhooks[0];
  const deliveries = chosen && (await listDeliveries(actor, chosen.id, query));
  const receivers = namedOptions(webhooks);
  const statuses = optionsOf(DELIVERY_STATUSES, (value) => t(`statuses.${value}`));
  const add = <WebhookDialog funds={funds.map(({ code, name }) => ({ code, name }))} />;
  return (
    <>
      <Card flush title={t("title")} description={t("description", { tries: MAX_TRIES })} actions={add}>
        <WebhookTable webhooks={webhooks} />
      </Card>
      {chosen && deliveries && (
        <>
          <FilterBar
            filters={[
              { name: "webhook", label: t("receiver"), options: receivers, defaultValue: webhooks[0]?.id },
              { name: "status", label: common("status"), options: statuses },
            ]}
          />
          <Card flush title={t("log", { name: chosen.name })}>
            <DeliveryTable webhook={chosen} rows={deliveries.items} />
          </Card>
          <Pager next={deliveries.nextCursor} />
        </>
      )}
    </>
  );
}
