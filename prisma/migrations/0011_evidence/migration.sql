CREATE TABLE "Checkpoint" (
    "logId" UUID NOT NULL,
    "size" INTEGER NOT NULL,
    "keyId" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "signedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Checkpoint_pkey" PRIMARY KEY ("logId","size","keyId")
);

CREATE TABLE "KeptCheckpoint" (
    "organisationId" UUID NOT NULL,
    "logId" UUID NOT NULL,
    "size" INTEGER NOT NULL,

    CONSTRAINT "KeptCheckpoint_pkey" PRIMARY KEY ("organisationId","logId","size")
);

CREATE TABLE "IntegrityCheck" (
    "id" UUID NOT NULL,
    "logId" UUID NOT NULL,
    "night" TEXT,
    "requestedAt" TIMESTAMPTZ(3) NOT NULL,
    "finishedAt" TIMESTAMPTZ(3),
    "entries" INTEGER NOT NULL DEFAULT 0,
    "mismatches" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "IntegrityCheck_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Alarm" (
    "id" UUID NOT NULL,
    "organisationId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "fundId" UUID,
    "record" TEXT NOT NULL,
    "href" TEXT,
    "params" JSONB NOT NULL,
    "raisedAt" TIMESTAMPTZ(3) NOT NULL,
    "acknowledgedAt" TIMESTAMPTZ(3),
    "acknowledgedBy" TEXT,
    "note" TEXT,

    CONSTRAINT "Alarm_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "IntegrityCheck_night_logId_key" ON "IntegrityCheck"("night", "logId");
CREATE INDEX "IntegrityCheck_logId_requestedAt_idx" ON "IntegrityCheck"("logId", "requestedAt");
CREATE UNIQUE INDEX "Alarm_organisationId_key_key" ON "Alarm"("organisationId", "key");
CREATE INDEX "Alarm_organisationId_raisedAt_id_idx" ON "Alarm"("organisationId", "raisedAt", "id");
CREATE INDEX "Alarm_fundId_idx" ON "Alarm"("fundId");

ALTER TABLE "Checkpoint" ADD CONSTRAINT "Checkpoint_logId_ref" FOREIGN KEY ("logId") REFERENCES "Log"("id");
ALTER TABLE "IntegrityCheck" ADD CONSTRAINT "IntegrityCheck_logId_ref" FOREIGN KEY ("logId") REFERENCES "Log"("id");
ALTER TABLE "Alarm"
  ADD CONSTRAINT "Alarm_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "Alarm_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Alarm_noted" CHECK (("acknowledgedAt" IS NULL) = ("note" IS NULL));

-- Every page asks for the alarms that are still open.
CREATE INDEX "Alarm_open" ON "Alarm" ("organisationId", "raisedAt") WHERE "acknowledgedAt" IS NULL;

-- Evidence finds the few entries that it rests on without reading the many about payments and sign-ins.
CREATE INDEX "LogEntry_rosters" ON "LogEntry" ("logId", "seq") WHERE "audience" = 'counterparties';
CREATE INDEX "LogEntry_basis" ON "LogEntry" ("logId", "seq")
  WHERE split_part("kind", '.', 1) IN ('fund', 'terms', 'notice', 'key', 'calendar');

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Checkpoint" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Alarm" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER acknowledged_once BEFORE UPDATE ON "Alarm" FOR EACH ROW
  WHEN (OLD."acknowledgedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();
