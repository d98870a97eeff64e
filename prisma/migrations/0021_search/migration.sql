CREATE TABLE "InstructionText" (
    "id" UUID NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "InstructionText_pkey" PRIMARY KEY ("id")
);

-- From each position, four characters if they are all ASCII and otherwise two, unless both of those are ASCII. Every
-- gram of a phrase is then a gram of any text that holds it. pg_trgm would not do: it cannot find a Chinese word of
-- two characters, and in the C locale it ignores Chinese altogether.
CREATE FUNCTION search_grams(phrase text) RETURNS int[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN ARRAY(
    SELECT hashtext(CASE WHEN octet_length(four) = 4 AND length(four) = 4 THEN four ELSE left(four, 2) END COLLATE "C")
    FROM (SELECT substr(phrase, generate_series(1, length(phrase) - 1), 4) AS four) positions
    WHERE (octet_length(four) = 4 AND length(four) = 4) OR octet_length(left(four, 2)) > 2
  );
END $$;

CREATE INDEX "InstructionText_grams" ON "InstructionText" USING gin (search_grams("text")) WITH (gin_pending_list_limit = 512);

-- Null if the phrase is too short to have a gram, or more than `most` may hold it.
CREATE FUNCTION instructions_holding(phrase text, most int) RETURNS uuid[] LANGUAGE plpgsql STABLE
SET enable_seqscan = off SET jit = off AS $$
DECLARE
  grams int[] := search_grams(lower(phrase));
  ids uuid[];
BEGIN
  IF cardinality(grams) = 0 THEN RETURN NULL; END IF;
  ids := ARRAY(SELECT "id" FROM "InstructionText" WHERE search_grams("text") @> grams LIMIT most + 1);
  RETURN CASE WHEN cardinality(ids) <= most THEN ids END;
END $$;
