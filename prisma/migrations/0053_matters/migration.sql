CREATE TABLE "Matter" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "seq" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "courseId" UUID NOT NULL,
    "date" TEXT NOT NULL,
    "key" TEXT,
    "answerBy" TEXT,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,
    "remarks" TEXT,

    CONSTRAINT "Matter_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Matter_fundId_seq_key" ON "Matter"("fundId", "seq");
CREATE INDEX "Matter_fundId_kind_date_idx" ON "Matter"("fundId", "kind", "date");
CREATE INDEX "Matter_fundId_status_idx" ON "Matter"("fundId", "status");
CREATE INDEX "Matter_fundId_key_idx" ON "Matter"("fundId", "key");
CREATE INDEX "Matter_courseId_idx" ON "Matter"("courseId");

ALTER TABLE "Matter" ADD CONSTRAINT "Matter_fundId_fkey" FOREIGN KEY ("fundId") REFERENCES "Fund"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Matter" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "seq", "kind", "courseId", "date", "key", "answerBy", "content",
  "proposedById", "proposedAt" ON "Matter" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE ON "Matter" FOR EACH ROW WHEN (OLD."status" <> 'pending')
  EXECUTE FUNCTION refuse_change();
