ALTER TABLE "Session"
  ADD COLUMN "lastActiveAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  ADD COLUMN "address" TEXT NOT NULL DEFAULT '',
  ADD COLUMN "userAgent" TEXT NOT NULL DEFAULT '';

CREATE TABLE "SecondFactor" (
    "personId" UUID NOT NULL,
    "sealedSecret" TEXT NOT NULL,
    "confirmedAt" TIMESTAMPTZ(3),
    "lastStep" INTEGER NOT NULL DEFAULT 0,
    "recoveryHashes" TEXT[],

    CONSTRAINT "SecondFactor_pkey" PRIMARY KEY ("personId"),
    CONSTRAINT "SecondFactor_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id")
);

CREATE TABLE "SecondFactorRule" (
    "organisationId" UUID NOT NULL,

    CONSTRAINT "SecondFactorRule_pkey" PRIMARY KEY ("organisationId"),
    CONSTRAINT "SecondFactorRule_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id")
);

CREATE TABLE "Throttle" (
    "key" TEXT NOT NULL,
    "tries" INTEGER NOT NULL,
    "endsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Throttle_pkey" PRIMARY KEY ("key")
);

CREATE INDEX "Throttle_endsAt_idx" ON "Throttle"("endsAt");
