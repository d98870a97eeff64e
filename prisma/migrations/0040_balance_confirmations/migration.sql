CREATE TABLE "BalanceConfirmation" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "auditorId" UUID NOT NULL,
    "date" TEXT NOT NULL,
    "round" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "BalanceConfirmation_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "BalanceConfirmation_fundId_date_round_key" ON "BalanceConfirmation"("fundId", "date", "round");
CREATE INDEX "BalanceConfirmation_auditorId_date_idx" ON "BalanceConfirmation"("auditorId", "date");
CREATE INDEX "BalanceConfirmation_status_fundId_idx" ON "BalanceConfirmation"("status", "fundId");

ALTER TABLE "BalanceConfirmation"
  ADD CONSTRAINT "BalanceConfirmation_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "BalanceConfirmation_auditorId_ref" FOREIGN KEY ("auditorId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "BalanceConfirmation_proposedById_ref" FOREIGN KEY ("proposedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "BalanceConfirmation_decidedById_ref" FOREIGN KEY ("decidedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "BalanceConfirmation_second_person" CHECK (
    "status" <> 'confirmed' OR ("decidedById" IS NOT NULL AND "decidedById" <> "proposedById")
  );

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "BalanceConfirmation" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "auditorId", "date", "round", "content", "proposedById", "proposedAt"
  ON "BalanceConfirmation" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE ON "BalanceConfirmation" FOR EACH ROW WHEN (OLD."status" <> 'pending')
  EXECUTE FUNCTION refuse_change();
