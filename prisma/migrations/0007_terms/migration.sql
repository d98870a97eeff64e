-- CreateTable
CREATE TABLE "Checkpoint" (
    "logId" UUID NOT NULL,
    "size" INTEGER NOT NULL,
    "keyId" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "signedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Checkpoint_pkey" PRIMARY KEY ("logId","size","keyId")
);

-- CreateTable
CREATE TABLE "KeptCheckpoint" (
    "organisationId" UUID NOT NULL,
    "logId" UUID NOT NULL,
    "size" INTEGER NOT NULL,

    CONSTRAINT "KeptCheckpoint_pkey" PRIMARY KEY ("organisationId","logId","size")
);

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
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

-- CreateTable
CREATE TABLE "TermsChange" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "side" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "TermsChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Desk" (
    "id" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Desk_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DeskFund" (
    "fundId" UUID NOT NULL,
    "deskId" UUID NOT NULL,

    CONSTRAINT "DeskFund_pkey" PRIMARY KEY ("fundId")
);

-- CreateTable
CREATE TABLE "DeskMember" (
    "deskId" UUID NOT NULL,
    "personId" UUID NOT NULL,

    CONSTRAINT "DeskMember_pkey" PRIMARY KEY ("deskId","personId")
);

-- CreateIndex
CREATE INDEX "IntegrityCheck_logId_requestedAt_idx" ON "IntegrityCheck"("logId", "requestedAt");

-- CreateIndex
CREATE UNIQUE INDEX "IntegrityCheck_night_logId_key" ON "IntegrityCheck"("night", "logId");

-- CreateIndex
CREATE INDEX "Alarm_organisationId_raisedAt_id_idx" ON "Alarm"("organisationId", "raisedAt", "id");

-- CreateIndex
CREATE INDEX "Alarm_fundId_idx" ON "Alarm"("fundId");

-- CreateIndex
CREATE UNIQUE INDEX "Alarm_organisationId_key_key" ON "Alarm"("organisationId", "key");

-- CreateIndex
CREATE INDEX "Letter_fundId_sentAt_id_idx" ON "Letter"("fundId", "sentAt", "id");

-- CreateIndex
CREATE INDEX "Letter_senderId_status_idx" ON "Letter"("senderId", "status");

-- CreateIndex
CREATE INDEX "Letter_recipientId_status_idx" ON "Letter"("recipientId", "status");

-- CreateIndex
CREATE INDEX "Letter_instructionId_idx" ON "Letter"("instructionId");

-- CreateIndex
CREATE UNIQUE INDEX "Letter_fundId_number_key" ON "Letter"("fundId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "InstructionMessage_instructionId_seq_key" ON "InstructionMessage"("instructionId", "seq");

-- CreateIndex
CREATE INDEX "TermsChange_fundId_proposedAt_idx" ON "TermsChange"("fundId", "proposedAt");

-- CreateIndex
CREATE UNIQUE INDEX "Desk_custodianId_name_key" ON "Desk"("custodianId", "name");

-- CreateIndex
CREATE INDEX "DeskFund_deskId_idx" ON "DeskFund"("deskId");

-- CreateIndex
CREATE INDEX "DeskMember_personId_idx" ON "DeskMember"("personId");

-- AddForeignKey
ALTER TABLE "DeskFund" ADD CONSTRAINT "DeskFund_deskId_fkey" FOREIGN KEY ("deskId") REFERENCES "Desk"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DeskMember" ADD CONSTRAINT "DeskMember_deskId_fkey" FOREIGN KEY ("deskId") REFERENCES "Desk"("id") ON DELETE CASCADE ON UPDATE CASCADE;
