import type { ReactNode } from "react";
import { SettlementTable } from "@/components/settlement/tables";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listSettlements } from "@/lib/server/settlement/list-settlements";
import { type ListPageProps, ListScreen } from "./list-screen";

export default async function SettlementsPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  return (
    <ListScreen
      {...{ actor, searchParams }}
      list={listSettlements}
      table={SettlementTable}
      exportPath="/exports/settlements"
    />
  );
}
