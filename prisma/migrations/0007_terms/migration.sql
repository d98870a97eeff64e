-- CreateTable
CREATE TABLE "TermsChange" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "side" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "TermsChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Desk" (
    "id" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Desk_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DeskFund" (
    "fundId" UUID NOT NULL,
    "deskId" UUID NOT NULL,

    CONSTRAINT "DeskFund_pkey" PRIMARY KEY ("fundId")
);

-- CreateTable
CREATE TABLE "DeskMember" (
    "deskId" UUID NOT NULL,
    "personId" UUID NOT NULL,

    CONSTRAINT "DeskMember_pkey" PRIMARY KEY ("deskId","personId")
);

-- CreateIndex
CREATE INDEX "TermsChange_fundId_proposedAt_idx" ON "TermsChange"("fundId", "proposedAt");

-- CreateIndex
CREATE UNIQUE INDEX "Desk_custodianId_name_key" ON "Desk"("custodianId", "name");

-- CreateIndex
CREATE INDEX "DeskFund_deskId_idx" ON "DeskFund"("deskId");

-- CreateIndex
CREATE INDEX "DeskMember_personId_idx" ON "DeskMember"("personId");

-- AddForeignKey
ALTER TABLE "DeskFund" ADD CONSTRAINT "DeskFund_deskId_fkey" FOREIGN KEY ("deskId") REFERENCES "Desk"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DeskMember" ADD CONSTRAINT "DeskMember_deskId_fkey" FOREIGN KEY ("deskId") REFERENCES "Desk"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "TermsChange"
  ADD CONSTRAINT "TermsChange_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "TermsChange_proposedById_ref" FOREIGN KEY ("proposedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "TermsChange_decidedById_ref" FOREIGN KEY ("decidedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "TermsChange_second_person" CHECK (
    "status" <> 'confirmed' OR ("decidedById" IS NOT NULL AND "decidedById" <> "proposedById")
  );
ALTER TABLE "Desk" ADD CONSTRAINT "Desk_custodianId_ref" FOREIGN KEY ("custodianId") REFERENCES "Organisation"("id");
ALTER TABLE "DeskFund" ADD CONSTRAINT "DeskFund_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");
ALTER TABLE "DeskMember" ADD CONSTRAINT "DeskMember_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id");

CREATE UNIQUE INDEX "TermsChange_one_pending" ON "TermsChange" ("fundId") WHERE "status" = 'pending';

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "TermsChange" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "side", "content", "proposedById", "proposedAt"
  ON "TermsChange" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE ON "TermsChange" FOR EACH ROW
  WHEN (OLD."status" <> 'pending') EXECUTE FUNCTION refuse_change();
