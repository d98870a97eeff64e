-- CreateTable
CREATE TABLE "InstructionTemplate" (
    "id" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "fundId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "keepsAmount" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "InstructionTemplate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AllowedDestination" (
    "id" UUID NOT NULL,
    "destination" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AllowedDestination_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DeliveryChannel" (
    "id" UUID NOT NULL,
    "organisationId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "personId" UUID,
    "name" TEXT NOT NULL,
    "sealedAddress" TEXT NOT NULL,
    "shownAddress" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "toldKeys" TEXT[],
    "lastTriedAt" TIMESTAMPTZ(3),
    "lastFault" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DeliveryChannel_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "InstructionTemplate_managerId_name_key" ON "InstructionTemplate"("managerId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "AllowedDestination_destination_key" ON "AllowedDestination"("destination");

-- CreateIndex
CREATE UNIQUE INDEX "DeliveryChannel_personId_key" ON "DeliveryChannel"("personId");

-- CreateIndex
CREATE INDEX "DeliveryChannel_organisationId_idx" ON "DeliveryChannel"("organisationId");

ALTER TABLE "InstructionTemplate"
  ADD CONSTRAINT "InstructionTemplate_managerId_ref" FOREIGN KEY ("managerId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "InstructionTemplate_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");

ALTER TABLE "DeliveryChannel"
  ADD CONSTRAINT "DeliveryChannel_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "DeliveryChannel_personId_ref" FOREIGN KEY ("personId") REFERENCES "Person"("id"),
  ADD CONSTRAINT "DeliveryChannel_kind" CHECK ("kind" IN ('email', 'wecom') AND ("kind" = 'email') = ("personId" IS NOT NULL));
