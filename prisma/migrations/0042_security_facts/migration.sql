CREATE TABLE "FactBatch" (
  "organisationId" UUID NOT NULL,
  "seq" INTEGER NOT NULL,
  "source" TEXT NOT NULL,
  "enteredById" UUID NOT NULL,
  "enteredAt" TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT "FactBatch_pkey" PRIMARY KEY ("organisationId", "seq")
);

CREATE TABLE "FactChange" (
  "organisationId" UUID NOT NULL,
  "subject" TEXT NOT NULL,
  "seq" INTEGER NOT NULL,
  "effectiveFrom" TEXT NOT NULL,
  "name" TEXT,
  "facts" JSONB NOT NULL,
  CONSTRAINT "FactChange_pkey" PRIMARY KEY ("organisationId", "subject", "seq")
);

CREATE TABLE "PoolVersion" (
  "id" UUID NOT NULL,
  "fundId" UUID NOT NULL,
  "seq" INTEGER NOT NULL,
  "kind" TEXT NOT NULL,
  "effectiveFrom" TEXT NOT NULL,
  "askedFrom" TEXT,
  "acceptsId" UUID,
  "digest" TEXT NOT NULL,
  "size" INTEGER NOT NULL,
  "added" INTEGER NOT NULL,
  "removed" INTEGER NOT NULL,
  "earlierDigest" TEXT,
  "source" TEXT NOT NULL,
  "reason" TEXT,
  "enteredById" UUID NOT NULL,
  "enteredAt" TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT "PoolVersion_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "PoolContent" (
  "digest" TEXT NOT NULL,
  "codes" TEXT[],
  CONSTRAINT "PoolContent_pkey" PRIMARY KEY ("digest")
);

CREATE UNIQUE INDEX "PoolVersion_acceptsId_key" ON "PoolVersion"("acceptsId");

CREATE UNIQUE INDEX "PoolVersion_fundId_seq_key" ON "PoolVersion"("fundId", "seq");

ALTER TABLE "FactBatch"
  ADD CONSTRAINT "FactBatch_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "FactBatch_enteredById_ref" FOREIGN KEY ("enteredById") REFERENCES "Person"("id");
ALTER TABLE "FactChange"
  ADD CONSTRAINT "FactChange_seq_ref" FOREIGN KEY ("organisationId", "seq") REFERENCES "FactBatch"("organisationId", "seq");
ALTER TABLE "PoolVersion"
  ADD CONSTRAINT "PoolVersion_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "PoolVersion_digest_ref" FOREIGN KEY ("digest") REFERENCES "PoolContent"("digest"),
  ADD CONSTRAINT "PoolVersion_enteredById_ref" FOREIGN KEY ("enteredById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "PoolVersion_kind_check" CHECK ("kind" IN ('pool', 'theme')),
  ADD CONSTRAINT "PoolVersion_askedFrom_check" CHECK ("askedFrom" < "effectiveFrom");

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "FactBatch" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "FactChange" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "PoolVersion" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "PoolContent" EXECUTE FUNCTION refuse_change();
