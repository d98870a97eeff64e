import { Plus } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DepositTable } from "@/components/instructions/deposits/deposit-table";
import { ExportButton } from "@/components/kit/files/export-button";
import { LeftOutNotice } from "@/components/kit/shell/left-out-notice.server";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FilterBar, fundFilter, LinkButton, optionsOf, Page, PagedList } from "@/components/kit/ui";
import { FUND_READERS, hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { depositFilterSchema, listDeposits } from "@/lib/server/instructions/deposits/list-deposits";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export const generateMetadata = titled("deposits.title");

export default async function DepositsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  const [t, funds] = await Promise.all([getTranslations(), listOpenFunds(actor)]);
  const { data: filter } = depositFilterSchema.safeParse(await searchParams);
  const options = optionsOf(["current", "all"], (which) => t(`deposits.show.${which}`));
  return (
    <Page
      title={t("deposits.title")}
      actions={
        hasRole(actor, "maker") && (
          <LinkButton variant="primary" icon={<Plus />} href="/instructions/new?type=DEPOSIT">
            {t("deposits.place")}
          </LinkButton>
        )
      }
    >
      <FilterBar
        filters={[fundFilter(t, funds), { name: "show", label: t("deposits.which"), options, defaultValue: "current" }]}
      >
        <ExportButton path="/exports/deposits" />
      </FilterBar>
      <LeftOutNotice actor={actor} asked={{ fund: filter?.fund }} />
      <PagedList page={filter && (await listDeposits(actor, filter))}>
        {(items) => <DepositTable deposits={items} />}
      </PagedList>
    </Page>
  );
}
