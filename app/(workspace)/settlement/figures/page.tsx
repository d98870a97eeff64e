import type { ReactNode } from "react";
import { FiguresTable } from "@/components/settlement/tables";
import { FUND_READERS } from "@/lib/domain/people/actor";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listFigures } from "@/lib/server/settlement/list-figures";
import { type ListPageProps, ListScreen } from "../list-screen";

export default async function FiguresPage({ searchParams }: ListPageProps): Promise<ReactNode> {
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
