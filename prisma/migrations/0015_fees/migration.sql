-- CreateTable
CREATE TABLE "Drafted" (
    "fundId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "instructionId" UUID NOT NULL,

    CONSTRAINT "Drafted_pkey" PRIMARY KEY ("fundId","key")
);

-- CreateTable
CREATE TABLE "Valuation" (
    "fundId" UUID NOT NULL,
    "date" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "manager" JSONB,
    "custodian" JSONB,
    "agreed" JSONB,

    CONSTRAINT "Valuation_pkey" PRIMARY KEY ("fundId","date")
);

-- CreateTable
CREATE TABLE "FeeBook" (
    "fundId" UUID NOT NULL,
    "firstValued" TEXT NOT NULL,
    "valuedFrom" TEXT NOT NULL,
    "nextMonth" TEXT NOT NULL,
    "termsId" UUID NOT NULL,
    "calendarVersion" INTEGER NOT NULL,

    CONSTRAINT "FeeBook_pkey" PRIMARY KEY ("fundId")
);

-- CreateTable
CREATE TABLE "FeeMonth" (
    "fundId" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "accrued" BIGINT,
    "missing" TEXT[],
    "payBy" TEXT NOT NULL,
    "nil" BOOLEAN NOT NULL,
    "waitsFor" TEXT,
    "confirmations" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "FeeMonth_pkey" PRIMARY KEY ("fundId","type","month")
);

-- CreateIndex
CREATE UNIQUE INDEX "Drafted_instructionId_key" ON "Drafted"("instructionId");

-- CreateIndex
CREATE INDEX "FeeMonth_month_fundId_idx" ON "FeeMonth"("month", "fundId");

ALTER TABLE "Drafted"
  ADD CONSTRAINT "Drafted_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Drafted_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id");
ALTER TABLE "Valuation"
  ADD CONSTRAINT "Valuation_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Valuation_both_sides" CHECK ("status" = 'awaiting' OR ("manager" IS NOT NULL AND "custodian" IS NOT NULL)),
  ADD CONSTRAINT "Valuation_agreed" CHECK ("status" NOT IN ('confirmed', 'published') OR "agreed" = "manager");
ALTER TABLE "FeeBook" ADD CONSTRAINT "FeeBook_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");
ALTER TABLE "FeeMonth" ADD CONSTRAINT "FeeMonth_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");

CREATE INDEX "Valuation_differs" ON "Valuation" ("fundId", "date") WHERE "status" = 'differs';
CREATE INDEX "FeeMonth_waiting" ON "FeeMonth" ("waitsFor", "fundId") WHERE "waitsFor" IS NOT NULL;
CREATE INDEX "Instruction_fees" ON "Instruction" ("fundId", "type", "period")
  WHERE "type" IN ('MANAGEMENT_FEE', 'CUSTODY_FEE', 'SALES_FEE');
CREATE UNIQUE INDEX "Instruction_period_paid_once" ON "Instruction" ("fundId", "type", "period")
  WHERE "type" IN ('MANAGEMENT_FEE', 'CUSTODY_FEE', 'SALES_FEE') AND "status" IN ('PAYING', 'EXECUTED');

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Drafted" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Valuation" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "FeeMonth" EXECUTE FUNCTION refuse_change();
