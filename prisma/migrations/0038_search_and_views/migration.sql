DROP TABLE "InstructionText";

CREATE TABLE "InstructionText" (
    "id" UUID NOT NULL,
    "text" TEXT NOT NULL,
    "payee" TEXT NOT NULL,
    "figure" TEXT NOT NULL,

    CONSTRAINT "InstructionText_pkey" PRIMARY KEY ("id")
);

-- Each part is compared as references are, so width, case, spaces and dashes do not count. No phrase holds a line
-- break, so none matches across two parts.
CREATE FUNCTION searched_text(i "Instruction") RETURNS TABLE ("text" text, "payee" text, "figure" text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT concat_ws(E'\n', reference_key(i."number"), reference_key(i."purpose"), p."payee",
      reference_key(i."content" #>> '{trade,tradeNumber}'), reference_key(i."progress" ->> 'bankReference')),
    p."payee", coalesce(trim_scale((i."content" ->> 'amount')::numeric)::text, '0')
  FROM (SELECT reference_key(i."payeeName") || E'\n' || reference_key(i."payeeAccount") AS "payee" OFFSET 0) p
$$;

INSERT INTO "InstructionText" SELECT i."id", s.* FROM "Instruction" i, searched_text(i) s;

CREATE INDEX "InstructionText_grams" ON "InstructionText" USING gin (search_grams("text")) WITH (gin_pending_list_limit = 512);
CREATE INDEX "InstructionText_figure_idx" ON "InstructionText"("figure");
ALTER TABLE "InstructionText" ADD CONSTRAINT "InstructionText_id_fkey" FOREIGN KEY ("id") REFERENCES "Instruction"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ANALYZE "InstructionText";

-- A bank reference is set, corrected and taken back by several commands, so the database keeps the text.
CREATE FUNCTION keep_searched_text() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "InstructionText" SELECT NEW."id", s.* FROM searched_text(NEW) s
  ON CONFLICT ("id") DO UPDATE SET ("text", "payee", "figure") = (excluded."text", excluded."payee", excluded."figure");
  RETURN NULL;
END $$;

CREATE TRIGGER searched_on_insert AFTER INSERT ON "Instruction" FOR EACH ROW EXECUTE FUNCTION keep_searched_text();
CREATE TRIGGER searched_on_update AFTER UPDATE ON "Instruction" FOR EACH ROW
  WHEN (OLD."digest" <> NEW."digest" OR OLD."progress" ->> 'bankReference' IS DISTINCT FROM NEW."progress" ->> 'bankReference')
  EXECUTE FUNCTION keep_searched_text();

-- Null if the phrase is too short to have a gram, or more than `most` may hold it. The phrase is a reference_key.
CREATE OR REPLACE FUNCTION instructions_holding(phrase text, most int) RETURNS uuid[] LANGUAGE plpgsql STABLE
SET enable_seqscan = off SET jit = off AS $$
DECLARE
  grams int[] := search_grams(phrase);
  ids uuid[];
BEGIN
  IF cardinality(grams) = 0 THEN RETURN NULL; END IF;
  ids := ARRAY(SELECT "id" FROM "InstructionText" WHERE search_grams("text") @> grams LIMIT most + 1);
  RETURN CASE WHEN cardinality(ids) <= most THEN ids END;
END $$;

CREATE TABLE "SavedView" (
    "id" UUID NOT NULL,
    "personId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "query" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SavedView_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "SavedView_personId_name_key" ON "SavedView"("personId", "name");
