CREATE TABLE "HoldingsTable" (
  "id" UUID NOT NULL,
  "fundId" UUID NOT NULL,
  "side" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "totalAssets" TEXT NOT NULL,
  "liabilities" TEXT NOT NULL,
  "netAssets" TEXT NOT NULL,
  "holdings" JSONB NOT NULL,
  "digest" TEXT NOT NULL,
  "fileName" TEXT,
  "reason" TEXT,
  "importedById" UUID NOT NULL,
  "importedAt" TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT "HoldingsTable_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "TradeTable" (
  "id" UUID NOT NULL,
  "fundId" UUID NOT NULL,
  "side" TEXT NOT NULL,
  "date" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "trades" JSONB NOT NULL,
  "digest" TEXT NOT NULL,
  "fileName" TEXT,
  "reason" TEXT,
  "importedById" UUID NOT NULL,
  "importedAt" TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT "TradeTable_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "HoldingsTable_fundId_side_date_version_key" ON "HoldingsTable"("fundId", "side", "date", "version");

CREATE UNIQUE INDEX "TradeTable_fundId_side_date_version_key" ON "TradeTable"("fundId", "side", "date", "version");

ALTER TABLE "HoldingsTable"
  ADD CONSTRAINT "HoldingsTable_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "HoldingsTable_importedById_ref" FOREIGN KEY ("importedById") REFERENCES "Person"("id");
ALTER TABLE "TradeTable"
  ADD CONSTRAINT "TradeTable_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "TradeTable_importedById_ref" FOREIGN KEY ("importedById") REFERENCES "Person"("id");

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "HoldingsTable" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "TradeTable" EXECUTE FUNCTION refuse_change();
