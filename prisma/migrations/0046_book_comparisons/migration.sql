CREATE TABLE "BookComparison" (
  "fundId" UUID NOT NULL,
  "kind" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "managerVersion" INTEGER NOT NULL,
  "custodianVersion" INTEGER NOT NULL,
  "due" BOOLEAN NOT NULL,
  "differences" JSONB NOT NULL,
  "total" INTEGER NOT NULL,
  "unexplained" INTEGER NOT NULL,
  "awaitsManager" INTEGER NOT NULL,
  "awaitsCustodian" INTEGER NOT NULL,
  "isOpen" BOOLEAN NOT NULL,
  "comparedAt" TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT "BookComparison_pkey" PRIMARY KEY ("fundId", "kind", "date")
);

CREATE TABLE "BookExplanation" (
  "id" UUID NOT NULL,
  "fundId" UUID NOT NULL,
  "kind" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "until" TEXT NOT NULL,
  "side" TEXT NOT NULL,
  "ground" TEXT NOT NULL,
  "text" TEXT NOT NULL,
  "gaps" JSONB NOT NULL,
  "valueUpTo" TEXT,
  "status" TEXT NOT NULL,
  "explainedBy" TEXT NOT NULL,
  "explainedAt" TIMESTAMPTZ(3) NOT NULL,
  "answeredBy" TEXT,
  "answeredAt" TIMESTAMPTZ(3),
  "answerReason" TEXT,
  CONSTRAINT "BookExplanation_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "BookComparison_isOpen_fundId_idx" ON "BookComparison"("isOpen", "fundId");

CREATE INDEX "BookExplanation_fundId_until_idx" ON "BookExplanation"("fundId", "until");

ALTER TABLE "BookComparison"
  ADD CONSTRAINT "BookComparison_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "BookComparison_kind_check" CHECK ("kind" IN ('securities', 'trades'));
ALTER TABLE "BookExplanation"
  ADD CONSTRAINT "BookExplanation_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "BookExplanation_until_check" CHECK ("until" >= "date"),
  ADD CONSTRAINT "BookExplanation_status_check" CHECK ("status" IN ('proposed', 'accepted', 'declined', 'withdrawn'));
