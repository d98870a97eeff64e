-- CreateTable
CREATE TABLE "Booking" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "amount" BIGINT NOT NULL,
    "valueDate" TEXT NOT NULL,
    "reference" TEXT,
    "reversesId" UUID,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,
    "entrySeq" INTEGER,

    CONSTRAINT "Booking_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Booking_fundId_proposedAt_id_idx" ON "Booking"("fundId", "proposedAt", "id");

-- CreateIndex
CREATE INDEX "Booking_status_fundId_idx" ON "Booking"("status", "fundId");
ALTER TABLE "Booking"
  ADD CONSTRAINT "Booking_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Booking_accountId_ref" FOREIGN KEY ("accountId") REFERENCES "Account"("id"),
  ADD CONSTRAINT "Booking_reversesId_ref" FOREIGN KEY ("reversesId") REFERENCES "Booking"("id"),
  ADD CONSTRAINT "Booking_proposedById_ref" FOREIGN KEY ("proposedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Booking_decidedById_ref" FOREIGN KEY ("decidedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Booking_moves_money" CHECK ("amount" <> 0),
  ADD CONSTRAINT "Booking_second_person" CHECK (
    "status" NOT IN ('booked', 'reversed')
    OR ("entrySeq" IS NOT NULL AND "decidedById" IS NOT NULL AND "decidedById" <> "proposedById")
  );

CREATE UNIQUE INDEX "Booking_bank_line_once" ON "Booking" ("accountId", "reference", "amount")
  WHERE "reversesId" IS NULL AND "status" IN ('pending', 'booked');
CREATE UNIQUE INDEX "Booking_reversed_once" ON "Booking" ("reversesId") WHERE "status" IN ('pending', 'booked');
CREATE INDEX "CashEntry_bank_line" ON "CashEntry" ("accountId", "amount") WHERE "reference" IS NOT NULL;

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Booking" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "accountId", "content", "amount", "valueDate", "reference",
  "reversesId", "proposedById", "proposedAt" ON "Booking" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE ON "Booking" FOR EACH ROW
  WHEN (OLD."status" <> 'pending' AND NOT (OLD."status" = 'booked' AND NEW."status" = 'reversed'))
  EXECUTE FUNCTION refuse_change();
