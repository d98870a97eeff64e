import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { RecoveryBadge } from "@/components/instructions/recovery/recovery-badge";
import { Card, Page, Pager, Table } from "@/components/kit/ui";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listRecoveries, recoveryFilterSchema } from "@/lib/server/instructions/recovery/list-recoveries";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("restore"))("title") };
}

export default async function RecoveriesPage({ searchParams }: { searchParams: Promise<object> }): Promise<ReactNode> {
  const actor = await requireActor("custodian");
  const cursor = recoveryFilterSchema.safeParse(await searchParams).data?.cursor;
  const [t, { items, nextCursor }] = await Promise.all([getTranslations(), listRecoveries(actor, cursor)]);
  return (
    <Page title={t("restore.title")} description={t("restore.description")}>
      <Card flush>
        <Table
          label={t("restore.title")}
          rows={items}
          rowKey={({ fundCode }) => fundCode}
          rowHref={({ fundCode }) => `/reconciliations/${encodeURIComponent(fundCode)}`}
          empty={t("restore.none")}
          columns={[
            { header: t("common.fund"), cell: ({ fundCode, fundName }) => `${fundCode} ${fundName}` },
            {
              header: t("common.status"),
              cell: ({ held, signed }) => <RecoveryBadge status={!held ? "approved" : signed ? "declared" : "open"} />,
            },
            { header: t("restore.lost"), numeric: true, cell: ({ lostPayments }) => lostPayments },
          ]}
        />
      </Card>
      <Pager next={nextCursor} />
    </Page>
  );
}
