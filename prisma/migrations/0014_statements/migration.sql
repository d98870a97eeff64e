-- CreateTable
CREATE TABLE "ExpectedItem" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "currency" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "counterparty" TEXT,
    "memo" TEXT NOT NULL,
    "sourceId" TEXT,
    "href" TEXT,
    "status" TEXT NOT NULL,
    "entrySeq" INTEGER,
    "enteredById" UUID,
    "enteredAt" TIMESTAMPTZ(3) NOT NULL,
    "lateAt" TIMESTAMPTZ(3),
    "remarks" JSONB NOT NULL,

    CONSTRAINT "ExpectedItem_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Statement" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "name" TEXT,
    "sha256" TEXT,
    "added" INTEGER NOT NULL,
    "repeated" INTEGER NOT NULL,
    "importedById" UUID,
    "importedAt" TIMESTAMPTZ(3) NOT NULL,
    "withdrawnAt" TIMESTAMPTZ(3),

    CONSTRAINT "Statement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StatementDay" (
    "statementId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "date" TEXT NOT NULL,
    "closing" BIGINT,

    CONSTRAINT "StatementDay_pkey" PRIMARY KEY ("statementId","date")
);

-- CreateTable
CREATE TABLE "StatementLine" (
    "id" UUID NOT NULL,
    "statementId" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "time" TEXT,
    "amount" BIGINT NOT NULL,
    "balance" BIGINT,
    "reference" TEXT,
    "bookAs" TEXT NOT NULL,
    "counterparty" TEXT,
    "counterpartyAccount" TEXT,
    "memo" TEXT,
    "status" TEXT NOT NULL,
    "entrySeq" INTEGER,
    "bookingId" UUID,
    "expectedId" UUID,
    "explanation" TEXT,

    CONSTRAINT "StatementLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DaySignOff" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "date" TEXT NOT NULL,
    "round" INTEGER NOT NULL,
    "content" JSONB NOT NULL,
    "note" TEXT,
    "custodianById" UUID NOT NULL,
    "custodianAt" TIMESTAMPTZ(3) NOT NULL,
    "status" TEXT NOT NULL,
    "managerById" UUID,
    "managerAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "DaySignOff_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ExpectedItem_fundId_dueAt_id_idx" ON "ExpectedItem"("fundId", "dueAt", "id");

-- CreateIndex
CREATE INDEX "ExpectedItem_status_dueAt_idx" ON "ExpectedItem"("status", "dueAt");

-- CreateIndex
CREATE UNIQUE INDEX "ExpectedItem_fundId_sourceId_key" ON "ExpectedItem"("fundId", "sourceId");

-- CreateIndex
CREATE UNIQUE INDEX "ExpectedItem_fundId_currency_entrySeq_key" ON "ExpectedItem"("fundId", "currency", "entrySeq");

-- CreateIndex
CREATE UNIQUE INDEX "Statement_accountId_number_key" ON "Statement"("accountId", "number");

-- CreateIndex
CREATE INDEX "StatementDay_accountId_date_idx" ON "StatementDay"("accountId", "date");

-- CreateIndex
CREATE INDEX "StatementLine_accountId_date_amount_idx" ON "StatementLine"("accountId", "date", "amount");

-- CreateIndex
CREATE INDEX "StatementLine_status_fundId_idx" ON "StatementLine"("status", "fundId");

-- CreateIndex
CREATE INDEX "StatementLine_statementId_idx" ON "StatementLine"("statementId");

-- CreateIndex
CREATE INDEX "StatementLine_bookingId_idx" ON "StatementLine"("bookingId");

-- CreateIndex
CREATE UNIQUE INDEX "StatementLine_accountId_entrySeq_key" ON "StatementLine"("accountId", "entrySeq");

-- CreateIndex
CREATE INDEX "DaySignOff_status_fundId_idx" ON "DaySignOff"("status", "fundId");

-- CreateIndex
CREATE UNIQUE INDEX "DaySignOff_accountId_date_round_key" ON "DaySignOff"("accountId", "date", "round");

-- AddForeignKey
ALTER TABLE "StatementDay" ADD CONSTRAINT "StatementDay_statementId_fkey" FOREIGN KEY ("statementId") REFERENCES "Statement"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StatementLine" ADD CONSTRAINT "StatementLine_statementId_fkey" FOREIGN KEY ("statementId") REFERENCES "Statement"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "ExpectedItem"
  ADD CONSTRAINT "ExpectedItem_account_ref" FOREIGN KEY ("fundId", "currency") REFERENCES "Account"("fundId", "currency"),
  ADD CONSTRAINT "ExpectedItem_moves_money" CHECK ("amount" <> 0),
  ADD CONSTRAINT "ExpectedItem_settled_by_entry" CHECK (("status" = 'settled') = ("entrySeq" IS NOT NULL));
ALTER TABLE "Statement"
  ADD CONSTRAINT "Statement_accountId_ref" FOREIGN KEY ("accountId") REFERENCES "Account"("id");
ALTER TABLE "StatementLine"
  ADD CONSTRAINT "StatementLine_entry_ref" FOREIGN KEY ("accountId", "entrySeq") REFERENCES "CashEntry"("accountId", "seq"),
  ADD CONSTRAINT "StatementLine_bookingId_ref" FOREIGN KEY ("bookingId") REFERENCES "Booking"("id"),
  ADD CONSTRAINT "StatementLine_moves_money" CHECK ("amount" <> 0),
  ADD CONSTRAINT "StatementLine_matched_to_entry" CHECK (("status" = 'matched') = ("entrySeq" IS NOT NULL));
ALTER TABLE "DaySignOff"
  ADD CONSTRAINT "DaySignOff_accountId_ref" FOREIGN KEY ("accountId") REFERENCES "Account"("id"),
  ADD CONSTRAINT "DaySignOff_custodianById_ref" FOREIGN KEY ("custodianById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "DaySignOff_managerById_ref" FOREIGN KEY ("managerById") REFERENCES "Person"("id");

CREATE INDEX "ExpectedItem_not_yet_late" ON "ExpectedItem" ("dueAt")
  WHERE "status" = 'open' AND "amount" > 0 AND "lateAt" IS NULL;

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "ExpectedItem" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Statement" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "StatementDay" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "StatementLine" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "DaySignOff" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "statementId", "fundId", "accountId", "date", "time", "amount", "balance",
  "reference", "bookAs", "counterparty", "counterpartyAccount", "memo" ON "StatementLine" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "accountId", "date", "round", "content", "note",
  "custodianById", "custodianAt" ON "DaySignOff" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE ON "DaySignOff" FOR EACH ROW
  WHEN (OLD."status" <> 'awaiting') EXECUTE FUNCTION refuse_change();
