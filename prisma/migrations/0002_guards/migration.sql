-- The database's own defences. They hold even if the program above them is wrong.

ALTER TABLE "Account" ADD CONSTRAINT "Account_whole" CHECK ("held" >= 0 AND "balance" >= "held");
ALTER TABLE "CashEntry" ADD CONSTRAINT "CashEntry_whole" CHECK ("balanceAfter" >= 0 AND ("amount" <> 0 OR "kind" = 'OPENING'));
ALTER TABLE "Instruction" ADD CONSTRAINT "Instruction_positive" CHECK ("amount" > 0);

CREATE UNIQUE INDEX "SigningKey_one_active" ON "SigningKey" ("personId") WHERE "status" = 'active';

-- A fax and an electronic instruction with one number are one payment.
CREATE UNIQUE INDEX "Instruction_released_once" ON "Instruction" ("fundId", "number") WHERE "releasedAt" IS NOT NULL;
CREATE UNIQUE INDEX "Instruction_one_live_replacement" ON "Instruction" ("replacesId")
  WHERE "replacesId" IS NOT NULL AND "status" NOT IN ('FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED');
CREATE INDEX "Instruction_replacements" ON "Instruction" ("replacesId") WHERE "replacesId" IS NOT NULL;

-- Queues stay small however long the history grows.
CREATE INDEX "Instruction_manager_work" ON "Instruction" ("managerId", "deadline", "id")
  WHERE "status" NOT IN ('EXECUTED', 'FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED');
CREATE INDEX "Instruction_custodian_work" ON "Instruction" ("custodianId", "dueAt", "id")
  WHERE "status" NOT IN ('EXECUTED', 'FAILED', 'BOUNCED', 'REJECTED', 'CANCELLED');
CREATE INDEX "Instruction_proposals" ON "Instruction" ("custodianId") WHERE ("progress" ->> 'proposal') IS NOT NULL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is not allowed: the record is permanent', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'restrict_violation';
END $$;

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "LogEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "CashEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "TermsVersion" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "File" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Instruction" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Notice" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "SigningKey" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Log" EXECUTE FUNCTION refuse_change();

CREATE TRIGGER only_grows BEFORE UPDATE ON "Log" FOR EACH ROW
  WHEN (NEW."size" < OLD."size" OR NEW."lastAt" < OLD."lastAt") EXECUTE FUNCTION refuse_change();

CREATE TRIGGER content_fixed BEFORE UPDATE OF "content", "digest" ON "Notice" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER key_fixed BEFORE UPDATE OF "personId", "algorithm", "publicKey", "fingerprint" ON "SigningKey"
  EXECUTE FUNCTION refuse_change();

CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "number", "channel", "origin", "content", "digest", "type",
    "currency", "amount", "payeeName", "payeeAccount", "purpose", "period", "replacesId" ON "Instruction"
  FOR EACH ROW WHEN (OLD."status" <> 'DRAFT' OR OLD."receivedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER history_fixed BEFORE UPDATE ON "Instruction" FOR EACH ROW
  WHEN (
    (OLD."receivedAt" IS NOT NULL AND NEW."receivedAt" IS DISTINCT FROM OLD."receivedAt")
    OR (OLD."releasedAt" IS NOT NULL AND NEW."releasedAt" IS DISTINCT FROM OLD."releasedAt")
    OR (OLD."late" AND NOT NEW."late")
  ) EXECUTE FUNCTION refuse_change();

-- Opens a write in one round trip. A function, because each of its statements sees what was committed while the
-- one before it waited for the locks.
CREATE FUNCTION begin_write(log_ids uuid[], caller_id uuid, request_path text, request_key text) RETURNS text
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
      'clockOffsetMs', "clockOffsetMs",
      'calendarVersion', "calendarVersion",
      'earlier', (
        SELECT json_build_object('requestHash', "requestHash", 'result', "result") FROM "IdempotencyRecord"
        WHERE "callerId" = caller_id AND "path" = request_path AND "key" = request_key
      )
    ) FROM "Installation"
  );
END $$;
