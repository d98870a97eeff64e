CREATE TABLE "SignedChecklist" (
  "id" UUID NOT NULL,
  "fundId" UUID NOT NULL,
  "periodStart" TEXT NOT NULL,
  "periodEnd" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "content" JSONB NOT NULL,
  "answers" JSONB NOT NULL,
  "exceptions" INTEGER NOT NULL,
  "reason" TEXT,
  "letterId" UUID NOT NULL,
  "signedById" UUID NOT NULL,
  "signedByName" TEXT NOT NULL,
  "keyFingerprint" TEXT NOT NULL,
  "signedAt" TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT "SignedChecklist_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "SignedChecklist_fundId_periodEnd_version_key" ON "SignedChecklist"("fundId", "periodEnd", "version");

ALTER TABLE "SignedChecklist"
  ADD CONSTRAINT "SignedChecklist_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "SignedChecklist_signedById_ref" FOREIGN KEY ("signedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "SignedChecklist_period_check" CHECK ("periodStart" <= "periodEnd"),
  ADD CONSTRAINT "SignedChecklist_reason_check" CHECK ("version" = 1 OR "reason" IS NOT NULL);

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "SignedChecklist" EXECUTE FUNCTION refuse_change();
