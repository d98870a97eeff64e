import type { ReactNode } from "react";
import { InstructionScreen } from "@/components/installation/instruction-screen.server";
import { QueueList } from "@/components/instructions/queue/queue-list";
import { carried, scopeOf } from "@/components/instructions/queue/scope.server";
import { type Query, titled } from "@/components/kit/shell/pages";
import { listHref } from "@/components/kit/ui/format";
import { neighboursOf } from "@/lib/domain/instructions/neighbours";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { getInstruction } from "@/lib/server/instructions/queries/get-instruction";
import { searchInstructions } from "@/lib/server/instructions/queries/search-instructions";
import { orNotFound } from "@/lib/server/platform/access/or-not-found";

export const generateMetadata = titled("nav.queue");

/** The address names the instruction, so nothing that happens to the queue can put another in its place. */
export default async function WorkbenchPage(props: {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor("manager", "custodian");
  const [{ id }, query] = await Promise.all([props.params, props.searchParams.then(carried)]);
  const scope = scopeOf(actor, query.needs);
  const [current, { items, nextCursor }] = await Promise.all([
    orNotFound(getInstruction(actor, id)),
    searchInstructions(actor, query, scope),
  ]);
  const orderedBy = scope.order === "due" ? "dueAt" : "deadline";
  const queue = items.map((row) => ({
    id: row.id,
    at: row[orderedBy],
    taken: actor.roles.includes("clerk") && row.status === "PROCESSING" && (row.claimedBy?.id ?? actor.id) !== actor.id,
  }));
  const { previous, next, afterDeciding } = neighboursOf(queue, { id: current.id, at: current[orderedBy] });
  const hrefOf = (other: string): string => listHref(`/queue/${other}`, query);
  const list = listHref("/queue", query);
  const nextPage = nextCursor ? listHref("/queue", { ...query, cursor: nextCursor }) : undefined;

  return (
    <div className="grid items-start gap-3 lg:grid-cols-[12.5rem_minmax(0,1fr)] max-2xl:[--aside:15.5rem]">
      <QueueList
        rows={items}
        currentId={current.id}
        viewerId={actor.id}
        hrefOf={hrefOf}
        links={{ list, previous: previous && hrefOf(previous), next: next ? hrefOf(next) : nextPage }}
        more={nextCursor !== null}
      />
      <InstructionScreen actor={actor} id={current.id} next={afterDeciding ? hrefOf(afterDeciding) : list} />
    </div>
  );
}
