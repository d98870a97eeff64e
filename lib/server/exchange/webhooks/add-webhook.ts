import { randomUUID } from "node:crypto";
import { z } from "zod";
import { originOf } from "@/lib/domain/platform/destinations";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { text, uuidText } from "@/lib/domain/platform/text";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { isAllowed } from "@/lib/server/platform/outbound/allow-list";
import { seal } from "@/lib/server/platform/seal";
import { writeWithSecret } from "@/lib/server/platform/write-with-secret";
import { newSecret } from "./signing";
import { WEBHOOK_ADMINS } from "./webhooks";

const MAX_WEBHOOKS = 10;

export const newWebhookSchema = z.object({
  name: text(60),
  address: text(500).describe("Its origin must be on the operator's allow-list"),
  fundCode: text(20).optional().describe("Left out for all funds, later ones too"),
  types: z
    .array(z.string().regex(/^[a-z-]{1,30}(\.[a-z-]{1,30})?$/, "MALFORMED"))
    .max(50)
    .default([])
    .describe("Such as instruction.confirm, or instruction for all of that family; empty for every event"),
});

export const webhookSecretSchema = z.object({ id: uuidText, secret: z.string().describe("Shown only in this answer") });
export type WebhookSecret = z.infer<typeof webhookSecretSchema>;

export async function addWebhook(caller: Caller, input: z.output<typeof newWebhookSchema>): Promise<WebhookSecret> {
  const { actor } = caller;
  const { name, address, fundCode, types } = input;
  requireRole(actor, ...WEBHOOK_ADMINS);
  const fundId = fundCode ? (await findFund(actor, fundCode)).id : null;
  const destination = originOf(address);
  if (!destination) throw invalid({ field: "address", code: "NOT_A_WEB_ADDRESS" });
  if (!(await isAllowed(destination))) throw refusal("DESTINATION_NOT_ALLOWED", { destination }, "address");

  const { organisationId } = actor;
  const [id, secret] = [randomUUID(), newSecret()];
  const body = { name, fundId, types, shownAddress: destination + new URL(address).pathname };
  const sealed = { sealedAddress: seal(id, address), sealedSecret: seal(id, secret) };
  return writeWithSecret(caller, [organisationId], async (w) => {
    const inUse = await w.tx.webhook.count({ where: { organisationId, endedAt: null } });
    if (inUse >= MAX_WEBHOOKS) throw refusal("TOO_MANY_WEBHOOKS", { max: MAX_WEBHOOKS });
    await w.tx.webhook.create({
      data: { id, organisationId, side: requireSide(actor), ...body, ...sealed, createdAt: w.now },
    });
    w.record({ log: organisationId, kind: "webhook.add", audience: "organisation", subjectId: id, body });
    return { id, secret };
  });
}
