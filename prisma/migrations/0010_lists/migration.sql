CREATE TABLE "ListChange" (
    "id" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "fundId" UUID,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,
    "effectiveAt" TIMESTAMPTZ(3),

    CONSTRAINT "ListChange_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "ListEntry" (
    "id" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "fundId" UUID,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "item" JSONB NOT NULL,
    "addedBy" UUID NOT NULL,
    "from" TIMESTAMPTZ(3) NOT NULL,
    "endedBy" UUID,
    "until" TIMESTAMPTZ(3),

    CONSTRAINT "ListEntry_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "ListChange_managerId_proposedAt_id_idx" ON "ListChange"("managerId", "proposedAt", "id");
CREATE INDEX "ListChange_fundId_proposedAt_id_idx" ON "ListChange"("fundId", "proposedAt", "id");
CREATE INDEX "ListChange_status_fundId_idx" ON "ListChange"("status", "fundId");
CREATE INDEX "ListEntry_fundId_kind_from_idx" ON "ListEntry"("fundId", "kind", "from");
CREATE INDEX "ListEntry_managerId_kind_name_id_idx" ON "ListEntry"("managerId", "kind", "name", "id");

-- Names are compared without regard to width, case, spaces or invisible marks: 示例（中国） is 示例 (中国).
CREATE FUNCTION name_key(name text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT lower(regexp_replace(normalize(name, NFKC), '[\s\u00ad\u200b-\u200f\u2060-\u2064\ufeff]', '', 'g'))
$$;

CREATE INDEX "ListEntry_book_name" ON "ListEntry" ("managerId", name_key("name")) WHERE "fundId" IS NULL;
CREATE INDEX "ListEntry_fund_name" ON "ListEntry" ("fundId", "kind", name_key("name")) WHERE "fundId" IS NOT NULL;

ALTER TABLE "ListChange"
  ADD CONSTRAINT "ListChange_managerId_ref" FOREIGN KEY ("managerId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "ListChange_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "ListChange_proposedById_ref" FOREIGN KEY ("proposedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "ListChange_decidedById_ref" FOREIGN KEY ("decidedById") REFERENCES "Person"("id"),
  ADD CONSTRAINT "ListChange_second_person" CHECK (
    "status" <> 'confirmed'
    OR ("effectiveAt" IS NOT NULL AND "decidedById" IS NOT NULL AND "decidedById" <> "proposedById")
  );

ALTER TABLE "ListEntry"
  ADD CONSTRAINT "ListEntry_managerId_ref" FOREIGN KEY ("managerId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "ListEntry_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "ListEntry_addedBy_ref" FOREIGN KEY ("addedBy") REFERENCES "ListChange"("id"),
  ADD CONSTRAINT "ListEntry_endedBy_ref" FOREIGN KEY ("endedBy") REFERENCES "ListChange"("id"),
  ADD CONSTRAINT "ListEntry_book_has_no_fund" CHECK (("kind" = 'PAYEE') = ("fundId" IS NULL)),
  ADD CONSTRAINT "ListEntry_ended_by_a_change" CHECK (("until" IS NULL) = ("endedBy" IS NULL));

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "ListChange" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "managerId", "fundId", "content", "proposedById", "proposedAt"
  ON "ListChange" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER decided_once BEFORE UPDATE ON "ListChange" FOR EACH ROW
  WHEN (OLD."status" <> 'pending') EXECUTE FUNCTION refuse_change();

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "ListEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "managerId", "fundId", "kind", "name", "item", "addedBy", "from"
  ON "ListEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER never_prolonged BEFORE UPDATE ON "ListEntry" FOR EACH ROW
  WHEN (OLD."until" IS NOT NULL AND (NEW."until" IS NULL OR NEW."until" >= OLD."until")) EXECUTE FUNCTION refuse_change();
