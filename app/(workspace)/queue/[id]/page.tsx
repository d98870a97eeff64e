import type { ReactNode } from "react";
import { InstructionScreen } from "@/components/installation/instruction-screen.server";
import { carried, scopeOf } from "@/components/instructions/queue/scope.server";
import { Workbench } from "@/components/instructions/queue/workbench";
import { type RouteProps, titled } from "@/components/kit/shell/pages";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { searchInstructions } from "@/lib/server/instructions/queries/search-instructions";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("nav.instructions");

/** The address names the instruction, so nothing that happens to the queue can put another in its place. */
export default async function WorkbenchPage(props: RouteProps<"id">): Promise<ReactNode> {
  const actor = await requireActor("manager", "custodian");
  const [params, query] = await Promise.all([props.params, props.searchParams.then(carried)]);
  const [{ id, deadline, dueAt }, { page, nextCursor }] = await Promise.all([
    orNotFound(getInstruction(actor, params.id)),
    searchInstructions(actor, query, scopeOf(actor, query.needs)),
  ]);
  return (
    <Workbench page={page} query={query} nextCursor={nextCursor} current={{ id, deadline, dueAt }}>
      <InstructionScreen actor={actor} id={id} besideQueue />
    </Workbench>
  );
}
