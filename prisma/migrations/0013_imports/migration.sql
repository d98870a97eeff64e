CREATE TABLE "ImportedRow" (
    "managerId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "instructionId" UUID NOT NULL,

    CONSTRAINT "ImportedRow_pkey" PRIMARY KEY ("managerId","key")
);

CREATE TABLE "ImportMapping" (
    "organisationId" UUID NOT NULL,
    "layout" TEXT NOT NULL,
    "fields" TEXT[],

    CONSTRAINT "ImportMapping_pkey" PRIMARY KEY ("organisationId","layout")
);

ALTER TABLE "ImportedRow"
  ADD CONSTRAINT "ImportedRow_managerId_ref" FOREIGN KEY ("managerId") REFERENCES "Organisation"("id"),
  ADD CONSTRAINT "ImportedRow_instructionId_ref" FOREIGN KEY ("instructionId") REFERENCES "Instruction"("id")
    DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "ImportMapping"
  ADD CONSTRAINT "ImportMapping_organisationId_ref" FOREIGN KEY ("organisationId") REFERENCES "Organisation"("id");

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "ImportedRow" EXECUTE FUNCTION refuse_change();
