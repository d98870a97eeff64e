-- CreateTable
CREATE TABLE "Session" (
    "id" UUID NOT NULL,
    "personId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" UUID NOT NULL,
    "personId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "scopes" TEXT[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Founder" (
    "personId" UUID NOT NULL,
    "organisationId" UUID NOT NULL,

    CONSTRAINT "Founder_pkey" PRIMARY KEY ("personId")
);

-- CreateTable
CREATE TABLE "RosterChange" (
    "id" UUID NOT NULL,
    "organisationId" UUID NOT NULL,
    "personId" UUID NOT NULL,
    "status" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "proposedById" UUID NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "decidedAt" TIMESTAMPTZ(3),
    "revision" INTEGER,

    CONSTRAINT "RosterChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RosterSignature" (
    "changeId" UUID NOT NULL,
    "adminId" UUID NOT NULL,
    "keyFingerprint" TEXT NOT NULL,
    "act" JSONB NOT NULL,
    "signedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RosterSignature_pkey" PRIMARY KEY ("changeId","keyFingerprint")
);

-- CreateTable
CREATE TABLE "DemoAccount" (
    "personId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "offered" BOOLEAN NOT NULL,
    "password" TEXT NOT NULL,
    "signingPassword" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "privateKey" JSONB NOT NULL,

    CONSTRAINT "DemoAccount_pkey" PRIMARY KEY ("personId")
);

-- CreateIndex
CREATE INDEX "Session_personId_idx" ON "Session"("personId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_hash_key" ON "ApiToken"("hash");

-- CreateIndex
CREATE INDEX "ApiToken_personId_idx" ON "ApiToken"("personId");

-- CreateIndex
CREATE INDEX "RosterChange_organisationId_status_idx" ON "RosterChange"("organisationId", "status");

-- CreateIndex
CREATE UNIQUE INDEX "RosterChange_personId_revision_key" ON "RosterChange"("personId", "revision");

-- AddForeignKey
ALTER TABLE "RosterSignature" ADD CONSTRAINT "RosterSignature_changeId_fkey" FOREIGN KEY ("changeId") REFERENCES "RosterChange"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Session" ADD CONSTRAINT "Session_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id");
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id");
ALTER TABLE "DemoAccount" ADD CONSTRAINT "DemoAccount_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id");
ALTER TABLE "Founder"
  ADD CONSTRAINT "Founder_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id"),
  ADD CONSTRAINT "Founder_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id");
ALTER TABLE "RosterChange"
  ADD CONSTRAINT "RosterChange_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "RosterChange_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id"),
  ADD CONSTRAINT "RosterChange_proposedById_ref" FOREIGN KEY ("proposedById") REFERENCES "Person"("id");
ALTER TABLE "RosterSignature" ADD CONSTRAINT "RosterSignature_adminId_ref" FOREIGN KEY ("adminId") REFERENCES "Person"("id");

CREATE UNIQUE INDEX "Organisation_one_operator" ON "Organisation" ("kind") WHERE "kind" = 'operator';

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "Founder" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "RosterSignature" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "RosterChange" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER content_fixed BEFORE UPDATE OF "organisationId", "personId", "content" ON "RosterChange"
  EXECUTE FUNCTION refuse_change();
