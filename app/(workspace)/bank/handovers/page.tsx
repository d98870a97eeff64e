import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BankPage } from "@/components/instructions/bank/bank-page.server";
import { Totals } from "@/components/instructions/bank/pieces";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Code, Moment, Table } from "@/components/kit/ui";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { handoverFilterSchema, listHandovers } from "@/lib/server/instructions/bank/get-handover";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export default async function HandoversPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...CUSTODY_STAFF);
  const t = await getTranslations("bank");
  const { data: filter } = handoverFilterSchema.safeParse(await searchParams);
  const page = filter && (await orNotFound(listHandovers(actor, filter)));
  return (
    <BankPage actor={actor} next={page?.nextCursor}>
      {page && (
        <Table
          label={t("tabs.handovers")}
          rows={page.items}
          rowHref={({ id }) => `/bank/handovers/${id}`}
          empty={t("none.handovers")}
          columns={[
            { header: t("handedAt"), cell: ({ createdAt }) => <Moment value={createdAt} /> },
            { header: t("messageId"), cell: ({ messageId }) => <Code>{messageId}</Code> },
            { header: t("count"), numeric: true, cell: ({ count }) => count },
            { header: t("total"), numeric: true, cell: ({ totals }) => <Totals totals={totals} /> },
          ]}
        />
      )}
    </BankPage>
  );
}
