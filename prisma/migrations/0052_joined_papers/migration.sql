-- A manager that joins may have used a paper notice's number for a notice of its own.
ALTER TABLE "Notice" ADD COLUMN "series" TEXT NOT NULL DEFAULT '';
DROP INDEX "Notice_managerId_number_key";
CREATE UNIQUE INDEX "Notice_managerId_number_series_key" ON "Notice"("managerId", "number", "series");

-- A letter to a party that had not joined goes to the organisation that takes its place.
DROP TRIGGER content_fixed ON "Letter";
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "senderId", "instructionId", "number", "content",
  "digest", "clause", "sentAt", "sentDate", "cureBy", "reportAtOnce" ON "Letter" EXECUTE FUNCTION refuse_change();

CREATE FUNCTION require_absent_recipient() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM "Organisation" WHERE "id" = OLD."recipientId" AND "keptById" = OLD."senderId") THEN
    RAISE EXCEPTION '% on % is not allowed: the record is permanent', TG_OP, TG_TABLE_NAME
      USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN NEW;
END $$;
CREATE TRIGGER recipient_fixed BEFORE UPDATE OF "recipientId" ON "Letter" FOR EACH ROW
  EXECUTE FUNCTION require_absent_recipient();
DROP TRIGGER only_grows ON "Letter";
CREATE TRIGGER only_grows BEFORE UPDATE ON "Letter" FOR EACH ROW
  WHEN (OLD."steps" <> CASE WHEN NEW."recipientId" = OLD."recipientId" THEN NEW."steps" - (-1) ELSE NEW."steps" END)
  EXECUTE FUNCTION refuse_change();
