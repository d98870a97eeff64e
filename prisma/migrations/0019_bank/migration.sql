-- CreateTable
CREATE TABLE "Handover" (
    "id" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "fileSha256" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "totals" JSONB NOT NULL,

    CONSTRAINT "Handover_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HandedPayment" (
    "instructionId" UUID NOT NULL,
    "handoverId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "batchId" TEXT NOT NULL,
    "answerDueAt" TIMESTAMPTZ(3),

    CONSTRAINT "HandedPayment_pkey" PRIMARY KEY ("instructionId")
);

-- CreateTable
CREATE TABLE "BankAnswer" (
    "id" UUID NOT NULL,
    "instructionId" UUID NOT NULL,
    "seq" INTEGER NOT NULL,
    "outcome" TEXT NOT NULL,
    "bankReference" TEXT,
    "reason" TEXT,
    "code" TEXT,
    "amount" TEXT,
    "currency" TEXT,
    "effect" TEXT NOT NULL,
    "fileSha256" TEXT,
    "recordedById" UUID NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "BankAnswer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BankConflict" (
    "id" UUID NOT NULL,
    "instructionId" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "raisedAt" TIMESTAMPTZ(3) NOT NULL,
    "finding" TEXT,
    "note" TEXT,
    "proposedById" UUID,
    "resolvedById" UUID,
    "resolvedAt" TIMESTAMPTZ(3),

    CONSTRAINT "BankConflict_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Handover_custodianId_createdAt_id_idx" ON "Handover"("custodianId", "createdAt", "id");

-- CreateIndex
CREATE UNIQUE INDEX "HandedPayment_handoverId_position_key" ON "HandedPayment"("handoverId", "position");

-- CreateIndex
CREATE UNIQUE INDEX "BankAnswer_instructionId_seq_key" ON "BankAnswer"("instructionId", "seq");

-- CreateIndex
CREATE INDEX "BankConflict_fundId_idx" ON "BankConflict"("fundId");

-- CreateIndex
CREATE INDEX "BankConflict_instructionId_idx" ON "BankConflict"("instructionId");

-- CreateIndex
CREATE INDEX "BankConflict_custodianId_raisedAt_id_idx" ON "BankConflict"("custodianId", "raisedAt", "id");

-- AddForeignKey
ALTER TABLE "HandedPayment" ADD CONSTRAINT "HandedPayment_handoverId_fkey" FOREIGN KEY ("handoverId") REFERENCES "Handover"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankConflict" ADD CONSTRAINT "BankConflict_id_fkey" FOREIGN KEY ("id") REFERENCES "BankAnswer"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Handover"
  ADD CONSTRAINT "Handover_custodianId_ref" FOREIGN KEY ("custodianId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "Handover_createdById_ref" FOREIGN KEY ("createdById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Handover_fileSha256_ref" FOREIGN KEY ("fileSha256") REFERENCES "File"("sha256");
ALTER TABLE "HandedPayment"
  ADD CONSTRAINT "HandedPayment_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id");
ALTER TABLE "BankAnswer"
  ADD CONSTRAINT "BankAnswer_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id"),
  ADD CONSTRAINT "BankAnswer_recordedById_ref" FOREIGN KEY ("recordedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "BankAnswer_fileSha256_ref" FOREIGN KEY ("fileSha256") REFERENCES "File"("sha256");
ALTER TABLE "BankConflict"
  ADD CONSTRAINT "BankConflict_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id"),
  ADD CONSTRAINT "BankConflict_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "BankConflict_proposedById_ref" FOREIGN KEY ("proposedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "BankConflict_resolvedById_ref" FOREIGN KEY ("resolvedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "BankConflict_second_person" CHECK (
    "resolvedAt" IS NULL OR coalesce("finding" IN ('paid', 'unpaid') AND "resolvedById" <> "proposedById", false)
  );

CREATE INDEX "HandedPayment_answer_due" ON "HandedPayment" ("answerDueAt") WHERE "answerDueAt" IS NOT NULL;

-- The instruction that a chain of corrections began with.
CREATE FUNCTION first_attempt(attempt uuid) RETURNS uuid LANGUAGE sql STABLE AS $$
  WITH RECURSIVE earlier AS (
    SELECT "id", "replacesId" FROM "Instruction" WHERE "id" = attempt
    UNION ALL SELECT i."id", i."replacesId" FROM "Instruction" i JOIN earlier ON i."id" = earlier."replacesId"
  ) SELECT "id" FROM earlier WHERE "replacesId" IS NULL
$$;

CREATE FUNCTION refuse_unreleased() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Instruction" WHERE "id" = NEW."instructionId" AND "releasedAt" IS NULL) THEN
    RAISE EXCEPTION 'Instruction % was never released', NEW."instructionId" USING ERRCODE = 'check_violation';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER released_first BEFORE INSERT ON "HandedPayment" FOR EACH ROW EXECUTE FUNCTION refuse_unreleased();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Handover" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "BankAnswer" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OF "instructionId", "handoverId", "position", "batchId" OR DELETE OR TRUNCATE
  ON "HandedPayment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OF "id", "instructionId", "fundId", "custodianId", "status", "raisedAt" OR DELETE OR TRUNCATE
  ON "BankConflict" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER resolved_once BEFORE UPDATE ON "BankConflict" FOR EACH ROW
  WHEN (OLD."resolvedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();
