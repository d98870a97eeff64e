import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { OverdueScreen } from "@/components/instructions/day-end/overdue-screen";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { Alert, BadFilter, FilterBar, fundFilter, optionsOf, Page } from "@/components/kit/ui";
import { hasRole, PARTIES } from "@/lib/domain/platform/actor";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { beijingDate } from "@/lib/domain/platform/time";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listOverdue } from "@/lib/server/instructions/day-end/list-overdue";
import { instructionFilterSchema } from "@/lib/server/instructions/queries/filter";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { now } from "@/lib/server/platform/runtime";

const filterSchema = instructionFilterSchema.pick({ fund: true, type: true });

export const generateMetadata = titled("overdue.title");

export default async function OverduePage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...PARTIES);
  const [t, funds] = await Promise.all([getTranslations(), listOpenFunds(actor)]);
  const { data: filter } = filterSchema.safeParse(await searchParams);
  const overdue = filter && (await listOverdue(actor, filter));
  const acts = hasRole(actor, "maker", "checker", "signer");
  const types = optionsOf(INSTRUCTION_TYPES, (type) => t(`types.${type}`));
  return (
    <Page title={t("overdue.title")} description={t(acts ? "overdue.hint" : "overdue.othersHint")}>
      <FilterBar
        filters={[fundFilter(t, funds), { name: "type", label: t("common.instructionType"), options: types }]}
      />
      {overdue?.more && <Alert>{t("batch.more", { max: MAX_BATCH_ITEMS })}</Alert>}
      {overdue ? <OverdueScreen rows={overdue.rows} today={beijingDate(now())} acts={acts} /> : <BadFilter />}
    </Page>
  );
}
