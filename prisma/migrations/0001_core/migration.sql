-- CreateTable
CREATE TABLE "Installation" (
    "id" UUID NOT NULL,
    "demo" BOOLEAN NOT NULL,
    "seeded" BOOLEAN NOT NULL DEFAULT false,
    "clockOffsetMs" BIGINT NOT NULL DEFAULT 0,
    "calendarVersion" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Organisation" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Organisation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Person" (
    "id" UUID NOT NULL,
    "organisationId" UUID NOT NULL,
    "username" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "roles" TEXT[],
    "caps" JSONB,
    "passwordHash" TEXT,
    "disabledAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Person_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SigningKey" (
    "id" UUID NOT NULL,
    "personId" UUID NOT NULL,
    "algorithm" TEXT NOT NULL,
    "publicKey" JSONB NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "wrapped" JSONB NOT NULL,
    "status" TEXT NOT NULL,
    "confirmedBy" UUID[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "admittedAt" TIMESTAMPTZ(3),
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "SigningKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Fund" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "managerId" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "proposal" JSONB NOT NULL,
    "termsId" UUID,
    "numbered" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "openedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Fund_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TermsVersion" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "terms" JSONB NOT NULL,
    "effectiveAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TermsVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditGrant" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "auditorId" UUID NOT NULL,
    "side" TEXT NOT NULL,
    "fromDate" TEXT,
    "toDate" TEXT,
    "grantedAt" TIMESTAMPTZ(3) NOT NULL,
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "AuditGrant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "digest" TEXT NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedById" UUID,
    "decidedAt" TIMESTAMPTZ(3),
    "decision" JSONB,
    "originalReceivedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NoticeFund" (
    "noticeId" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "effectiveAt" TIMESTAMPTZ(3),
    "rank" INTEGER NOT NULL DEFAULT 0,
    "shortNotice" BOOLEAN NOT NULL DEFAULT false,
    "originalDueDate" TEXT,

    CONSTRAINT "NoticeFund_pkey" PRIMARY KEY ("noticeId","fundId")
);

-- CreateTable
CREATE TABLE "Account" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "currency" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "bankName" TEXT NOT NULL,
    "balance" BIGINT NOT NULL DEFAULT 0,
    "held" BIGINT NOT NULL DEFAULT 0,
    "entryCount" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CashEntry" (
    "accountId" UUID NOT NULL,
    "seq" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "balanceAfter" BIGINT NOT NULL,
    "valueDate" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "sourceId" UUID NOT NULL,
    "reference" TEXT,
    "memo" TEXT NOT NULL,

    CONSTRAINT "CashEntry_pkey" PRIMARY KEY ("accountId","seq")
);

-- CreateTable
CREATE TABLE "Instruction" (
    "id" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "custodianId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "channel" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "digest" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" BIGINT NOT NULL,
    "payeeName" TEXT NOT NULL,
    "payeeAccount" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "period" TEXT,
    "replacesId" UUID,
    "status" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "payDate" TEXT NOT NULL,
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "late" BOOLEAN NOT NULL,
    "noticeId" UUID,
    "termsId" UUID,
    "claimedById" UUID,
    "progress" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,
    "receivedAt" TIMESTAMPTZ(3),
    "deemedReceivedAt" TIMESTAMPTZ(3),
    "releasedAt" TIMESTAMPTZ(3),
    "executedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Instruction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Log" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "size" INTEGER NOT NULL DEFAULT 0,
    "frontier" BYTEA NOT NULL,
    "lastAt" TIMESTAMPTZ(3),

    CONSTRAINT "Log_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LogEntry" (
    "logId" UUID NOT NULL,
    "seq" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "kind" TEXT NOT NULL,
    "audience" TEXT NOT NULL,
    "subjectId" TEXT NOT NULL,
    "subjectSeq" INTEGER NOT NULL,
    "actorId" UUID,
    "salt" TEXT NOT NULL,
    "body" JSONB NOT NULL,
    "nodes" BYTEA NOT NULL,

    CONSTRAINT "LogEntry_pkey" PRIMARY KEY ("logId","seq")
);

-- CreateTable
CREATE TABLE "IdempotencyRecord" (
    "callerId" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "requestHash" TEXT NOT NULL,
    "result" TEXT NOT NULL,

    CONSTRAINT "IdempotencyRecord_pkey" PRIMARY KEY ("callerId","path","key")
);

-- CreateTable
CREATE TABLE "File" (
    "sha256" TEXT NOT NULL,
    "mediaType" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "File_pkey" PRIMARY KEY ("sha256")
);

-- CreateTable
CREATE TABLE "FileLink" (
    "sha256" TEXT NOT NULL,
    "ownerKind" TEXT NOT NULL,
    "ownerId" UUID NOT NULL,

    CONSTRAINT "FileLink_pkey" PRIMARY KEY ("sha256","ownerKind","ownerId")
);

-- CreateTable
CREATE TABLE "CalendarYear" (
    "year" INTEGER NOT NULL,
    "confirmed" BOOLEAN NOT NULL,
    "holidays" TEXT[],
    "makeupWorkdays" TEXT[],
    "exchangeOnlyClosures" TEXT[],

    CONSTRAINT "CalendarYear_pkey" PRIMARY KEY ("year")
);

-- CreateIndex
CREATE UNIQUE INDEX "Organisation_name_key" ON "Organisation"("name");

-- CreateIndex
CREATE UNIQUE INDEX "Person_username_key" ON "Person"("username");

-- CreateIndex
CREATE INDEX "Person_organisationId_idx" ON "Person"("organisationId");

-- CreateIndex
CREATE UNIQUE INDEX "SigningKey_fingerprint_key" ON "SigningKey"("fingerprint");

-- CreateIndex
CREATE INDEX "SigningKey_personId_idx" ON "SigningKey"("personId");

-- CreateIndex
CREATE UNIQUE INDEX "Fund_code_key" ON "Fund"("code");

-- CreateIndex
CREATE INDEX "Fund_managerId_idx" ON "Fund"("managerId");

-- CreateIndex
CREATE INDEX "Fund_custodianId_idx" ON "Fund"("custodianId");

-- CreateIndex
CREATE UNIQUE INDEX "TermsVersion_fundId_version_key" ON "TermsVersion"("fundId", "version");

-- CreateIndex
CREATE INDEX "AuditGrant_auditorId_idx" ON "AuditGrant"("auditorId");

-- CreateIndex
CREATE INDEX "AuditGrant_fundId_idx" ON "AuditGrant"("fundId");

-- CreateIndex
CREATE INDEX "Notice_custodianId_status_idx" ON "Notice"("custodianId", "status");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_managerId_number_key" ON "Notice"("managerId", "number");

-- CreateIndex
CREATE INDEX "NoticeFund_fundId_effectiveAt_rank_idx" ON "NoticeFund"("fundId", "effectiveAt", "rank");

-- CreateIndex
CREATE UNIQUE INDEX "Account_fundId_currency_key" ON "Account"("fundId", "currency");

-- CreateIndex
CREATE INDEX "CashEntry_accountId_valueDate_idx" ON "CashEntry"("accountId", "valueDate");

-- CreateIndex
CREATE UNIQUE INDEX "CashEntry_sourceId_kind_accountId_key" ON "CashEntry"("sourceId", "kind", "accountId");

-- CreateIndex
CREATE INDEX "Instruction_fundId_payDate_amount_idx" ON "Instruction"("fundId", "payDate", "amount");

-- CreateIndex
CREATE INDEX "Instruction_managerId_payDate_createdAt_id_idx" ON "Instruction"("managerId", "payDate", "createdAt", "id");

-- CreateIndex
CREATE INDEX "Instruction_custodianId_payDate_createdAt_id_idx" ON "Instruction"("custodianId", "payDate", "createdAt", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Instruction_fundId_number_channel_key" ON "Instruction"("fundId", "number", "channel");

-- CreateIndex
CREATE UNIQUE INDEX "LogEntry_subjectId_logId_subjectSeq_key" ON "LogEntry"("subjectId", "logId", "subjectSeq");

-- AddForeignKey
ALTER TABLE "Person" ADD CONSTRAINT "Person_organisationId_fkey" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SigningKey" ADD CONSTRAINT "SigningKey_personId_fkey" FOREIGN KEY ("personId") REFERENCES "Person"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Fund" ADD CONSTRAINT "Fund_managerId_fkey" FOREIGN KEY ("managerId") REFERENCES "Organisation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Fund" ADD CONSTRAINT "Fund_custodianId_fkey" FOREIGN KEY ("custodianId") REFERENCES "Organisation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TermsVersion" ADD CONSTRAINT "TermsVersion_fundId_fkey" FOREIGN KEY ("fundId") REFERENCES "Fund"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditGrant" ADD CONSTRAINT "AuditGrant_fundId_fkey" FOREIGN KEY ("fundId") REFERENCES "Fund"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditGrant" ADD CONSTRAINT "AuditGrant_auditorId_fkey" FOREIGN KEY ("auditorId") REFERENCES "Organisation"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeFund" ADD CONSTRAINT "NoticeFund_noticeId_fkey" FOREIGN KEY ("noticeId") REFERENCES "Notice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeFund" ADD CONSTRAINT "NoticeFund_fundId_fkey" FOREIGN KEY ("fundId") REFERENCES "Fund"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_fundId_fkey" FOREIGN KEY ("fundId") REFERENCES "Fund"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CashEntry" ADD CONSTRAINT "CashEntry_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instruction" ADD CONSTRAINT "Instruction_fundId_fkey" FOREIGN KEY ("fundId") REFERENCES "Fund"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LogEntry" ADD CONSTRAINT "LogEntry_logId_fkey" FOREIGN KEY ("logId") REFERENCES "Log"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FileLink" ADD CONSTRAINT "FileLink_sha256_fkey" FOREIGN KEY ("sha256") REFERENCES "File"("sha256") ON DELETE RESTRICT ON UPDATE CASCADE;
