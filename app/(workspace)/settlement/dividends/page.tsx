import type { ReactNode } from "react";
import { PlanTable } from "@/components/settlement/tables";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listPlans } from "@/lib/server/settlement/list-plans";
import { type ListPageProps, ListScreen } from "../list-screen";

export default async function DividendsPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  return <ListScreen {...{ actor, searchParams }} list={listPlans} table={PlanTable} />;
}
