CREATE TABLE "Letter" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "senderId" UUID NOT NULL,
    "recipientId" UUID NOT NULL,
    "instructionId" UUID,
    "number" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "digest" TEXT NOT NULL,
    "clause" TEXT NOT NULL,
    "sentAt" TIMESTAMPTZ(3) NOT NULL,
    "sentDate" TEXT NOT NULL,
    "cureBy" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "replyBy" TEXT NOT NULL,
    "reportFrom" TEXT,
    "reportAtOnce" BOOLEAN NOT NULL,
    "steps" JSONB NOT NULL,

    CONSTRAINT "Letter_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "InstructionMessage" (
    "id" UUID NOT NULL,
    "instructionId" UUID NOT NULL,
    "seq" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "side" TEXT NOT NULL,
    "authorId" UUID NOT NULL,
    "authorName" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "attachments" JSONB NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "InstructionMessage_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Letter_fundId_number_key" ON "Letter"("fundId", "number");
CREATE INDEX "Letter_fundId_sentAt_id_idx" ON "Letter"("fundId", "sentAt", "id");
CREATE INDEX "Letter_senderId_status_idx" ON "Letter"("senderId", "status");
CREATE INDEX "Letter_recipientId_status_idx" ON "Letter"("recipientId", "status");
CREATE INDEX "Letter_instructionId_idx" ON "Letter"("instructionId");
CREATE UNIQUE INDEX "InstructionMessage_instructionId_seq_key" ON "InstructionMessage"("instructionId", "seq");

ALTER TABLE "Letter"
  ADD CONSTRAINT "Letter_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "Letter_senderId_ref" FOREIGN KEY ("senderId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "Letter_recipientId_ref" FOREIGN KEY ("recipientId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "Letter_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id"),
  ADD CONSTRAINT "Letter_between_two" CHECK ("senderId" <> "recipientId"),
  ADD CONSTRAINT "Letter_dates_follow" CHECK ("sentDate" <= "replyBy" AND "sentDate" < "cureBy");

ALTER TABLE "InstructionMessage"
  ADD CONSTRAINT "InstructionMessage_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id"),
  ADD CONSTRAINT "InstructionMessage_authorId_ref" FOREIGN KEY ("authorId") REFERENCES "Person"("id");

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "InstructionMessage" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "Letter" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "fundId", "senderId", "recipientId", "instructionId", "number", "content",
  "digest", "clause", "sentAt", "sentDate", "cureBy", "reportAtOnce" ON "Letter" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_grows BEFORE UPDATE ON "Letter" FOR EACH ROW
  WHEN (NEW."steps" - (-1) <> OLD."steps") EXECUTE FUNCTION refuse_change();
