CREATE TABLE "LimitRun" (
  "id" UUID NOT NULL,
  "fundId" UUID NOT NULL,
  "side" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "tableId" UUID NOT NULL,
  "tradesId" UUID,
  "termsId" UUID NOT NULL,
  "inputs" JSONB NOT NULL,
  "results" JSONB NOT NULL,
  "summary" JSONB NOT NULL,
  "warnings" JSONB NOT NULL,
  "digest" TEXT NOT NULL,
  "judgedAt" TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT "LimitRun_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LimitPool" (
  "id" TEXT NOT NULL,
  "funds" JSONB NOT NULL,
  "totals" JSONB NOT NULL,
  "digest" TEXT NOT NULL,
  CONSTRAINT "LimitPool_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LimitRunDue" (
  "fundId" UUID NOT NULL,
  "side" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "mark" UUID NOT NULL DEFAULT gen_random_uuid(),
  "heldFor" TEXT,
  "heldUntil" TIMESTAMPTZ(3),
  CONSTRAINT "LimitRunDue_pkey" PRIMARY KEY ("fundId","side","date")
);

CREATE UNIQUE INDEX "LimitRun_fundId_side_date_version_key" ON "LimitRun"("fundId", "side", "date", "version");

ALTER TABLE "LimitRun"
  ADD CONSTRAINT "LimitRun_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "LimitRun_tableId_ref" FOREIGN KEY ("tableId") REFERENCES "HoldingsTable"("id"),
  ADD CONSTRAINT "LimitRun_tradesId_ref" FOREIGN KEY ("tradesId") REFERENCES "TradeTable"("id"),
  ADD CONSTRAINT "LimitRun_termsId_ref" FOREIGN KEY ("termsId") REFERENCES "TermsVersion"("id");
ALTER TABLE "LimitRunDue"
  ADD CONSTRAINT "LimitRunDue_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "LimitRun" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "LimitPool" EXECUTE FUNCTION refuse_change();
