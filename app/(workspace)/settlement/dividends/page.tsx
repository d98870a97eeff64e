import type { ReactNode } from "react";
import { ListScreen } from "@/components/accounting/settlement/list-screen.server";
import { PlanTable } from "@/components/accounting/settlement/tables";
import type { RouteProps } from "@/components/kit/shell/pages";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listPlans } from "@/lib/server/accounting/dividends/list-plans";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function DividendsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  return <ListScreen {...{ actor, searchParams }} list={listPlans} table={PlanTable} />;
}
