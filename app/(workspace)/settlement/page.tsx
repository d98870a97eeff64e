import type { ReactNode } from "react";
import { ListScreen } from "@/components/accounting/settlement/list-screen.server";
import { SettlementTable } from "@/components/accounting/settlement/tables";
import type { RouteProps } from "@/components/kit/shell/pages";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listSettlements } from "@/lib/server/accounting/settlement/list-settlements";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function SettlementsPage({ searchParams }: RouteProps): Promise<ReactNode> {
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
