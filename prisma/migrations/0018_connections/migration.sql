-- CreateTable
CREATE TABLE "StoppedKey" (
    "managerId" UUID NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "systemId" UUID NOT NULL,
    "algorithm" TEXT NOT NULL,
    "publicKey" JSONB NOT NULL,
    "reason" TEXT NOT NULL,
    "stoppedById" UUID NOT NULL,
    "stoppedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StoppedKey_pkey" PRIMARY KEY ("managerId","fingerprint")
);

-- CreateTable
CREATE TABLE "Webhook" (
    "id" UUID NOT NULL,
    "organisationId" UUID NOT NULL,
    "side" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fundId" UUID,
    "types" TEXT[],
    "shownAddress" TEXT NOT NULL,
    "sealedAddress" TEXT NOT NULL,
    "sealedSecret" TEXT NOT NULL,
    "sealedFormer" TEXT,
    "formerUntil" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Webhook_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WebhookDelivery" (
    "id" UUID NOT NULL,
    "webhookId" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "seq" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "status" TEXT NOT NULL,
    "tries" INTEGER NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "attempts" JSONB NOT NULL,

    CONSTRAINT "WebhookDelivery_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Webhook_organisationId_idx" ON "Webhook"("organisationId");

-- CreateIndex
CREATE INDEX "WebhookDelivery_webhookId_at_seq_id_idx" ON "WebhookDelivery"("webhookId", "at", "seq", "id");

ALTER TABLE "StoppedKey"
  ADD CONSTRAINT "StoppedKey_managerId_ref" FOREIGN KEY ("managerId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "StoppedKey_stoppedById_ref" FOREIGN KEY ("stoppedById") REFERENCES "Person"("id");

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "StoppedKey" EXECUTE FUNCTION refuse_change();

ALTER TABLE "Webhook"
  ADD CONSTRAINT "Webhook_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "Webhook_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Webhook_side" CHECK ("side" IN ('manager', 'custodian'));

-- No foreign key to the webhook, whose one row every fund's write would then have to lock.
ALTER TABLE "WebhookDelivery" ADD CONSTRAINT "WebhookDelivery_status"
  CHECK ("status" IN ('pending', 'delivered', 'failed') AND ("status" = 'pending') = ("dueAt" IS NOT NULL));

CREATE INDEX "WebhookDelivery_due" ON "WebhookDelivery" ("webhookId", "dueAt", "seq") WHERE "status" = 'pending';
CREATE INDEX "WebhookDelivery_failed" ON "WebhookDelivery" ("webhookId") WHERE "status" = 'failed';

-- In the write's own transaction, and at no round trip. It follows the head, so that restoring entries queues nothing.
CREATE FUNCTION queue_webhooks() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  hook "Webhook";
  queued_at timestamptz := date_trunc('milliseconds', clock_timestamp());
BEGIN
  FOR hook IN
    SELECT w.* FROM "Fund" f JOIN "Webhook" w ON w."organisationId" IN (f."managerId", f."custodianId")
    WHERE f."id" = NEW."id" AND w."endedAt" IS NULL AND (w."fundId" IS NULL OR w."fundId" = f."id")
  LOOP
    INSERT INTO "WebhookDelivery" ("id", "webhookId", "fundId", "seq", "type", "at", "status", "tries", "dueAt", "attempts")
    SELECT gen_random_uuid(), hook."id", e."logId", e."seq", e."kind", e."at", 'pending', 0, queued_at, '[]'
    FROM "LogEntry" e
    WHERE e."logId" = NEW."id" AND e."seq" >= OLD."size" AND e."seq" < NEW."size" AND e."audience" IN ('both', hook."side")
      AND (cardinality(hook."types") = 0 OR hook."types" && ARRAY[e."kind", split_part(e."kind", '.', 1)]);
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER queue_webhooks AFTER UPDATE OF "size" ON "Log"
  FOR EACH ROW WHEN (NEW."kind" = 'fund') EXECUTE FUNCTION queue_webhooks();
