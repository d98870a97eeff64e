CREATE TABLE "Breach" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "limitId" TEXT NOT NULL,
    "groupKey" TEXT NOT NULL,
    "state" JSONB NOT NULL,
    "steps" JSONB NOT NULL,
    "since" TEXT NOT NULL,
    "judgedThrough" TEXT NOT NULL,
    "endedOn" TEXT,
    "ending" TEXT,
    "cause" TEXT NOT NULL,
    "cureBy" TEXT,
    "missed" BOOLEAN NOT NULL,
    "needsDecision" BOOLEAN NOT NULL,
    "needsNotice" BOOLEAN NOT NULL,
    "reportFrom" TEXT,
    "urgentOn" TEXT,
    "calendarVersion" INTEGER NOT NULL,

    CONSTRAINT "Breach_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "BreachDay" (
    "fundId" UUID NOT NULL,
    "limitId" TEXT NOT NULL,
    "groupKey" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "finding" JSONB NOT NULL,

    CONSTRAINT "BreachDay_pkey" PRIMARY KEY ("fundId","limitId","groupKey","date","version")
);

CREATE UNIQUE INDEX "Breach_fundId_number_key" ON "Breach"("fundId", "number");
CREATE INDEX "Breach_fundId_limitId_groupKey_idx" ON "Breach"("fundId", "limitId", "groupKey");
CREATE INDEX "Breach_urgentOn_fundId_idx" ON "Breach"("urgentOn", "fundId");
CREATE INDEX "BreachDay_fundId_date_idx" ON "BreachDay"("fundId", "date");

ALTER TABLE "Breach"
  ADD CONSTRAINT "Breach_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Breach_ends_on_a_day" CHECK (("ending" IS NULL) = ("endedOn" IS NULL));

ALTER TABLE "BreachDay" ADD CONSTRAINT "BreachDay_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "BreachDay" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Breach" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "number", "limitId", "groupKey" ON "Breach"
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_grows BEFORE UPDATE ON "Breach" FOR EACH ROW
  WHEN (NOT NEW."steps" @> OLD."steps") EXECUTE FUNCTION refuse_change();

-- A breach may be past its cure date before a letter is written about it.
ALTER TABLE "Letter"
  DROP CONSTRAINT "Letter_dates_follow",
  ADD CONSTRAINT "Letter_dates_follow"
    CHECK ("sentDate" <= "replyBy" AND ("sentDate" < "cureBy" OR "content" -> 'breaches' IS NOT NULL));
