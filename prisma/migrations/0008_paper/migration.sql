-- CreateTable
CREATE TABLE "Paper" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "payDate" TEXT NOT NULL,
    "instructionId" UUID,
    "arrival" JSONB NOT NULL,
    "keyed" JSONB NOT NULL,
    "salt" TEXT NOT NULL,
    "termsId" UUID NOT NULL,
    "noticeId" UUID,
    "recordedById" UUID NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "enteredById" UUID,
    "disputed" BOOLEAN NOT NULL DEFAULT false,
    "originalDueDate" TEXT,

    CONSTRAINT "Paper_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Paper_managerId_status_recordedAt_id_idx" ON "Paper"("managerId", "status", "recordedAt", "id");

-- CreateIndex
CREATE INDEX "Paper_custodianId_status_recordedAt_id_idx" ON "Paper"("custodianId", "status", "recordedAt", "id");

-- CreateIndex
CREATE INDEX "Paper_fundId_recordedAt_id_idx" ON "Paper"("fundId", "recordedAt", "id");

-- CreateIndex
CREATE INDEX "Paper_instructionId_idx" ON "Paper"("instructionId");

ALTER TABLE "Paper"
  ADD CONSTRAINT "Paper_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Paper_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id"),
  ADD CONSTRAINT "Paper_termsId_ref" FOREIGN KEY ("termsId") REFERENCES "TermsVersion"("id"),
  ADD CONSTRAINT "Paper_noticeId_ref" FOREIGN KEY ("noticeId") REFERENCES "Notice"("id"),
  ADD CONSTRAINT "Paper_recordedById_ref" FOREIGN KEY ("recordedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Paper_enteredById_ref" FOREIGN KEY ("enteredById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Paper_second_person" CHECK (
    "status" <> 'entered' OR ("instructionId" IS NOT NULL AND "enteredById" IS NOT NULL AND "enteredById" <> "recordedById")
  );

CREATE UNIQUE INDEX "Paper_recorded_once" ON "Paper" ("fundId", "number")
  WHERE "kind" = 'instruction' AND "status" <> 'withdrawn';
CREATE UNIQUE INDEX "Paper_one_pending_cancellation" ON "Paper" ("instructionId")
  WHERE "kind" = 'cancellation' AND "status" = 'pending';

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Paper" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "kind", "number", "payDate", "arrival", "keyed", "salt",
  "termsId", "noticeId", "recordedById", "recordedAt" ON "Paper" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE OF "status", "instructionId", "enteredById" ON "Paper" FOR EACH ROW
  WHEN (OLD."status" IN ('entered', 'withdrawn')) EXECUTE FUNCTION refuse_change();

-- "Instruction_released_once" counts releases, so no row may get to the bank without one.
CREATE TRIGGER paid_only_when_released BEFORE UPDATE OF "status" ON "Instruction" FOR EACH ROW
  WHEN (NEW."status" IN ('PAYING', 'EXECUTED') AND NEW."releasedAt" IS NULL) EXECUTE FUNCTION refuse_change();
