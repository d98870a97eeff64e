import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BankPage } from "@/components/instructions/bank/bank-page.server";
import { ConflictCard } from "@/components/instructions/bank/conflict-card";
import type { RouteProps } from "@/components/kit/shell/pages";
import { Card, EmptyState, FilterBar, optionsOf } from "@/components/kit/ui";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { conflictFilterSchema, listConflicts } from "@/lib/server/instructions/bank/list-conflicts";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export default async function ConflictsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...CUSTODY_STAFF);
  const t = await getTranslations();
  const { data: filter } = conflictFilterSchema.safeParse(await searchParams);
  const page = filter && (await orNotFound(listConflicts(actor, filter)));
  const options = optionsOf(["open", "resolved"], (value) => t(`bank.conflict.states.${value}`));
  return (
    <BankPage actor={actor} next={page?.nextCursor}>
      {page && (
        <>
          <FilterBar filters={[{ name: "state", label: t("common.status"), options, defaultValue: "open" }]} />
          {page.items.map((conflict) => (
            <ConflictCard key={conflict.id} conflict={conflict} named />
          ))}
          {page.items.length === 0 && (
            <Card flush>
              <EmptyState title={t("bank.none.conflicts")} />
            </Card>
          )}
        </>
      )}
    </BankPage>
  );
}
