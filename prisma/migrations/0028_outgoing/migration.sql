CREATE TABLE "Outgoing" (
    "id" UUID NOT NULL,
    "organisationId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "proposalId" UUID NOT NULL,
    "target" JSONB NOT NULL,
    "content" JSONB NOT NULL,
    "signed" JSONB NOT NULL,
    "status" TEXT NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "Outgoing_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Outgoing_kind_proposalId_key" ON "Outgoing"("kind", "proposalId");
CREATE INDEX "Outgoing_organisationId_proposedAt_idx" ON "Outgoing"("organisationId", "proposedAt");

ALTER TABLE "Outgoing"
  ADD CONSTRAINT "Outgoing_second_admin" CHECK ("status" <> 'confirmed' OR coalesce("decidedById" <> "proposedById", false));

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Outgoing" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "organisationId", "kind", "proposalId", "target", "content", "signed",
  "proposedById", "proposedAt" ON "Outgoing" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE ON "Outgoing" FOR EACH ROW WHEN (OLD."status" <> 'pending')
  EXECUTE FUNCTION refuse_change();
