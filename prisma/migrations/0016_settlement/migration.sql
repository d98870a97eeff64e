-- CreateTable
CREATE TABLE "RegistrarFigures" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "currency" TEXT NOT NULL,
    "tradeDate" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "amounts" JSONB NOT NULL,
    "settleDates" JSONB NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "importedBy" TEXT NOT NULL,
    "filename" TEXT,

    CONSTRAINT "RegistrarFigures_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Settlement" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "net" BIGINT NOT NULL,
    "awaited" TEXT[],
    "draftAt" TIMESTAMPTZ(3),
    "hold" JSONB,
    "revisedAt" TIMESTAMPTZ(3),
    "closed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Settlement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SettlementLine" (
    "id" UUID NOT NULL,
    "settlementId" UUID NOT NULL,
    "figure" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "sourceId" UUID NOT NULL,
    "reason" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SettlementLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DividendPlan" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "baseDate" TEXT NOT NULL,
    "payDate" TEXT NOT NULL,
    "checks" JSONB NOT NULL,
    "replacesId" UUID,
    "proposedBy" TEXT NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedBy" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "DividendPlan_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "RegistrarFigures_tradeDate_id_idx" ON "RegistrarFigures"("tradeDate", "id");

-- CreateIndex
CREATE UNIQUE INDEX "RegistrarFigures_fundId_tradeDate_currency_revision_key" ON "RegistrarFigures"("fundId", "tradeDate", "currency", "revision");

-- CreateIndex
CREATE INDEX "Settlement_fundId_date_idx" ON "Settlement"("fundId", "date");

-- CreateIndex
CREATE INDEX "Settlement_managerId_closed_date_id_idx" ON "Settlement"("managerId", "closed", "date", "id");

-- CreateIndex
CREATE INDEX "Settlement_custodianId_closed_date_id_idx" ON "Settlement"("custodianId", "closed", "date", "id");

-- CreateIndex
CREATE INDEX "Settlement_draftAt_idx" ON "Settlement"("draftAt");

-- CreateIndex
CREATE INDEX "SettlementLine_settlementId_idx" ON "SettlementLine"("settlementId");

-- CreateIndex
CREATE INDEX "DividendPlan_fundId_baseDate_idx" ON "DividendPlan"("fundId", "baseDate");

-- CreateIndex
CREATE INDEX "DividendPlan_managerId_status_idx" ON "DividendPlan"("managerId", "status");

-- CreateIndex
CREATE INDEX "DividendPlan_custodianId_status_idx" ON "DividendPlan"("custodianId", "status");

-- AddForeignKey
ALTER TABLE "SettlementLine" ADD CONSTRAINT "SettlementLine_settlementId_fkey" FOREIGN KEY ("settlementId") REFERENCES "Settlement"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "RegistrarFigures" ADD CONSTRAINT "RegistrarFigures_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");
ALTER TABLE "Settlement"
  ADD CONSTRAINT "Settlement_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Settlement_dividends_go_out" CHECK ("type" = 'REDEMPTION' OR ("type" = 'DIVIDEND' AND "net" <= 0));
ALTER TABLE "SettlementLine" ADD CONSTRAINT "SettlementLine_moves_money" CHECK ("amount" <> 0);
ALTER TABLE "DividendPlan"
  ADD CONSTRAINT "DividendPlan_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "DividendPlan_replacesId_ref" FOREIGN KEY ("replacesId") REFERENCES "DividendPlan"("id");

CREATE UNIQUE INDEX "Settlement_one_net_a_day" ON "Settlement" ("fundId", "date", "currency") WHERE "type" = 'REDEMPTION';
CREATE INDEX "Settlement_open" ON "Settlement" ("date") WHERE NOT "closed";
CREATE INDEX "Instruction_to_registrar" ON "Instruction" ("fundId", ("content" ->> 'payDate'))
  WHERE "type" IN ('REDEMPTION', 'DIVIDEND');
CREATE INDEX "Instruction_bounced_by_registrar" ON "Instruction" ("id")
  WHERE "type" IN ('REDEMPTION', 'DIVIDEND') AND "status" = 'BOUNCED';

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "RegistrarFigures" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "SettlementLine" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE OR UPDATE OF "fundId", "type", "currency", "date" ON "Settlement"
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE OR UPDATE OF "fundId", "content", "baseDate", "payDate", "replacesId"
  ON "DividendPlan" EXECUTE FUNCTION refuse_change();

-- The settlement that an instruction pays: the one for which Hufu drafted it, or drafted what it corrects; else the one
-- of its own payment date. Of several classes' dividends on one day, that is the nearest in amount.
CREATE FUNCTION settlement_paid_by(instruction uuid, replaces uuid, fund uuid, kind text, cash text, pay_date text, minor bigint)
RETURNS uuid LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN coalesce((
    WITH RECURSIVE chain("id") AS (
      SELECT unnest(ARRAY[instruction, replaces])
      UNION SELECT (SELECT i."replacesId" FROM "Instruction" i WHERE i."id" = chain."id") FROM chain
    )
    SELECT s."id" FROM "Drafted" d JOIN "Settlement" s
      ON s."id" = CASE WHEN starts_with(d."key", 'settlement:') THEN split_part(d."key", ':', 2)::uuid END
    WHERE d."instructionId" = ANY (ARRAY(SELECT "id" FROM chain)) AND s."fundId" = fund AND s."type" = kind AND s."currency" = cash
    LIMIT 1
  ), (
    SELECT s."id" FROM "Settlement" s
    WHERE s."fundId" = fund AND s."date" = pay_date AND s."type" = kind AND s."currency" = cash
      AND (kind = 'REDEMPTION' OR s."net" <> 0)
    ORDER BY abs(s."net" + minor), s."id" LIMIT 1
  ));
END $$;

-- Every instruction for a settlement, in any status.
CREATE FUNCTION payments_of(s "Settlement") RETURNS SETOF "Instruction" LANGUAGE plpgsql STABLE ROWS 2 AS $$
BEGIN
  RETURN QUERY
  WITH RECURSIVE candidate("id") AS (
    SELECT d."instructionId" FROM "Drafted" d WHERE d."fundId" = s."fundId" AND starts_with(d."key", 'settlement:' || s."id")
    UNION SELECT i."id" FROM "Instruction" i
      WHERE i."fundId" = s."fundId" AND i."content" ->> 'payDate' = s."date" AND i."type" IN ('REDEMPTION', 'DIVIDEND')
    UNION SELECT unnest(ARRAY(SELECT i."id" FROM "Instruction" i WHERE i."replacesId" = candidate."id")) FROM candidate
  )
  SELECT i.* FROM "Instruction" i WHERE i."id" = ANY (ARRAY(SELECT c."id" FROM candidate c))
    AND settlement_paid_by(i."id", i."replacesId", i."fundId", i."type", i."currency", i."content" ->> 'payDate', i."amount") = s."id";
END $$;
