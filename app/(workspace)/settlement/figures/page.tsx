import type { ReactNode } from "react";
import { ListScreen } from "@/components/accounting/settlement/list-screen.server";
import { FiguresTable } from "@/components/accounting/settlement/tables";
import type { RouteProps } from "@/components/kit/shell/pages";
import { FUND_READERS } from "@/lib/domain/platform/actor";
import { listFigures } from "@/lib/server/accounting/settlement/list-figures";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function FiguresPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor(...FUND_READERS);
  return (
    <ListScreen
      {...{ actor, searchParams }}
      list={listFigures}
      table={FiguresTable}
      exportPath="/exports/registrar-figures"
    />
  );
}
