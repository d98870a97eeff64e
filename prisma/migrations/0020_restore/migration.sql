CREATE TABLE "Reconciliation" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "backupTakenAt" TIMESTAMPTZ(3) NOT NULL,
    "restoredAt" TIMESTAMPTZ(3) NOT NULL,
    "declaredDigest" TEXT,
    "declaredById" UUID,
    "approvedById" UUID,
    "approvedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Reconciliation_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LostPayment" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "payeeAccount" TEXT NOT NULL,
    "bankReference" TEXT NOT NULL,
    "enteredById" UUID NOT NULL,
    "enteredAt" TIMESTAMPTZ(3) NOT NULL,
    "closedAt" TIMESTAMPTZ(3),
    "instructionId" UUID,

    CONSTRAINT "LostPayment_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "Reconciliation_fundId_restoredAt_idx" ON "Reconciliation"("fundId", "restoredAt");
CREATE UNIQUE INDEX "LostPayment_instructionId_key" ON "LostPayment"("instructionId");
CREATE INDEX "LostPayment_fundId_closedAt_idx" ON "LostPayment"("fundId", "closedAt");

ALTER TABLE "Reconciliation"
  ADD CONSTRAINT "Reconciliation_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Reconciliation_declaredById_ref" FOREIGN KEY ("declaredById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Reconciliation_approvedById_ref" FOREIGN KEY ("approvedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Reconciliation_second_person" CHECK (
    "approvedAt" IS NULL OR coalesce("approvedById" <> "declaredById", false)
  );

ALTER TABLE "LostPayment"
  ADD CONSTRAINT "LostPayment_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "LostPayment_enteredById_ref" FOREIGN KEY ("enteredById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "LostPayment_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id"),
  ADD CONSTRAINT "LostPayment_positive" CHECK ("amount" > 0);

CREATE UNIQUE INDEX "Reconciliation_one_open" ON "Reconciliation" ("fundId") WHERE "approvedAt" IS NULL;

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Reconciliation" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER approved_once BEFORE UPDATE ON "Reconciliation" FOR EACH ROW
  WHEN (OLD."approvedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "LostPayment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "currency", "amount", "payeeAccount", "bankReference"
  ON "LostPayment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER closed_once BEFORE UPDATE ON "LostPayment" FOR EACH ROW
  WHEN (OLD."closedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();
