CREATE TRIGGER closed_for_good BEFORE UPDATE ON "Fund" FOR EACH ROW WHEN (OLD."closedOn" IS NOT NULL)
  EXECUTE FUNCTION refuse_change();

-- Also says which of the logs are closed funds'. That is read once the locks are held, so no closing is missed.
CREATE OR REPLACE FUNCTION begin_write(log_ids uuid[], caller_id uuid, request_path text, request_key text) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  heads json;
BEGIN
  -- A write finds every row by its key. Left to itself the planner plans each statement again at every call, which
  -- costs as much as running it, and scans whole tables while they are young.
  PERFORM set_config('plan_cache_mode', 'force_generic_plan', true), set_config('jit', 'off', true),
    set_config('enable_seqscan', 'off', true), set_config('enable_hashjoin', 'off', true), set_config('enable_mergejoin', 'off', true);
  SELECT json_agg(head) INTO heads FROM (
    SELECT "id", "size", encode("frontier", 'hex') AS "frontier", "lastAt"
    FROM "Log" WHERE "id" = ANY (log_ids) ORDER BY "id" FOR NO KEY UPDATE
  ) head;
  RETURN (
    SELECT json_build_object(
      'heads', coalesce(heads, '[]'),
      'closed', (
        SELECT json_object_agg("id", json_build_object('code', "code", 'date', "closedOn")) FROM "Fund"
        WHERE "id" = ANY (log_ids) AND "closedOn" IS NOT NULL
      ),
      'clockOffsetMs', "clockOffsetMs",
      'calendarVersion', "calendarVersion",
      'earlier', (
        SELECT json_build_object('requestHash', "requestHash", 'result', "result") FROM "IdempotencyRecord"
        WHERE "callerId" = caller_id AND "path" = request_path AND "key" = request_key
      )
    ) FROM "Installation"
  );
END $$;
