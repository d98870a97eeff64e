-- CreateTable
CREATE TABLE "Invitation" (
    "hash" TEXT NOT NULL,
    "personId" UUID,
    "issuer" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("hash")
);

-- CreateIndex
CREATE INDEX "Invitation_personId_idx" ON "Invitation"("personId");

ALTER TABLE "Invitation"
  ADD CONSTRAINT "Invitation_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Invitation_issuer" CHECK ("issuer" IN ('roster', 'operator', 'console'));

CREATE UNIQUE INDEX "Invitation_one_open" ON "Invitation" ("personId") WHERE "closedAt" IS NULL;

-- Sign-ins far outnumber roster changes in an organisation's log.
CREATE INDEX "LogEntry_for_counterparties" ON "LogEntry" ("logId", "seq") WHERE "audience" = 'counterparties';

CREATE TRIGGER stays_closed BEFORE UPDATE ON "Invitation" FOR EACH ROW
  WHEN (OLD."closedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER stays_revoked BEFORE UPDATE ON "SigningKey" FOR EACH ROW
  WHEN (OLD."status" = 'revoked' AND NEW."status" <> 'revoked') EXECUTE FUNCTION refuse_change();
