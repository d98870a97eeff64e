import { Upload } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { FilterBar, fundFilter, LinkButton, optionsOf, Page, PagedList } from "@/components/kit/ui";
import { FactTabs } from "@/components/supervision/facts/fact-tabs";
import { AcceptDates, PoolTable } from "@/components/supervision/facts/pool-pieces";
import { CUSTODY_STAFF, hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { POOL_KINDS } from "@/lib/domain/supervision/facts/pools";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { POOL_KEEPERS } from "@/lib/server/supervision/facts/enter-pools";
import { listPools, poolFilterSchema } from "@/lib/server/supervision/facts/list-pools";

export const generateMetadata = titled("pools.title");

export default async function PoolsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, funds] = await Promise.all([getTranslations(), listOpenFunds(actor)]);
  const { data: filter } = poolFilterSchema.safeParse(await searchParams);
  const page = filter && (await listPools(actor, filter));
  const filters = [
    fundFilter(t, funds),
    { name: "kind", label: t("pools.kind"), options: optionsOf(POOL_KINDS, (kind) => t(`pools.kinds.${kind}`)) },
    {
      name: "show",
      label: t("pools.show"),
      options: optionsOf(["in-force", "backdated"], (one) => t(`pools.shows.${one}`)),
    },
  ];
  const actions = hasRole(actor, ...POOL_KEEPERS) ? (
    <LinkButton variant="primary" icon={<Upload />} href="/facts/pools/import">
      {t("pools.import")}
    </LinkButton>
  ) : (
    hasRole(actor, ...CUSTODY_STAFF) && <AcceptDates pools={page?.items ?? []} />
  );
  return (
    <Page title={t("nav.facts")} description={t("pools.description")} actions={actions}>
      <FactTabs />
      <FilterBar filters={filters} />
      <PagedList page={page}>{(pools) => <PoolTable pools={pools} />}</PagedList>
    </Page>
  );
}
