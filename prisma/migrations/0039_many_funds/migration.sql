CREATE TABLE "SharedList" (
    "id" UUID NOT NULL,
    "managerId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "revision" UUID NOT NULL,
    "items" JSONB NOT NULL,
    "dropped" JSONB NOT NULL,

    CONSTRAINT "SharedList_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SharedListFund" (
    "fundId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "listId" UUID NOT NULL,
    "joinedIn" INTEGER NOT NULL,

    CONSTRAINT "SharedListFund_pkey" PRIMARY KEY ("fundId","kind")
);

CREATE UNIQUE INDEX "SharedList_managerId_name_key" ON "SharedList"("managerId", "name");
CREATE INDEX "SharedListFund_listId_idx" ON "SharedListFund"("listId");

ALTER TABLE "SharedList" ADD CONSTRAINT "SharedList_managerId_ref" FOREIGN KEY ("managerId") REFERENCES "Organisation"("id");
ALTER TABLE "SharedListFund"
  ADD CONSTRAINT "SharedListFund_listId_fkey" FOREIGN KEY ("listId") REFERENCES "SharedList"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  ADD CONSTRAINT "SharedListFund_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id");

ALTER TABLE "FeeBook" ALTER COLUMN "firstValued" DROP NOT NULL, ALTER COLUMN "valuedFrom" DROP NOT NULL;

CREATE TABLE "FeeFigure" (
    "fundId" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "manager" BIGINT,
    "custodian" BIGINT,
    "agreed" BIGINT,

    CONSTRAINT "FeeFigure_pkey" PRIMARY KEY ("fundId","type","month")
);

ALTER TABLE "FeeFigure"
  ADD CONSTRAINT "FeeFigure_fundId_ref" FOREIGN KEY ("fundId") REFERENCES "Fund"("id"),
  ADD CONSTRAINT "FeeFigure_agreed_by_both" CHECK ("agreed" IS NULL OR ("manager" IS NOT NULL AND "custodian" IS NOT NULL));

CREATE INDEX "FeeFigure_open" ON "FeeFigure" ("fundId") WHERE "manager" IS DISTINCT FROM "custodian";

CREATE TRIGGER permanent BEFORE DELETE OR TRUNCATE ON "FeeFigure" EXECUTE FUNCTION refuse_change();
