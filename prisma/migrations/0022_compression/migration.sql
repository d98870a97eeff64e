-- Every step writes these, and LZ4 costs a fraction of the default. The embedded database is built without it.
DO $$
BEGIN
  ALTER TABLE "Instruction" ALTER "progress" SET COMPRESSION lz4, ALTER "content" SET COMPRESSION lz4;
  ALTER TABLE "LogEntry" ALTER "body" SET COMPRESSION lz4;
  ALTER TABLE "IdempotencyRecord" ALTER "result" SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN NULL;
END $$;
