import { redirect } from "next/navigation";
import { queueHref } from "@/components/instructions/queue/queue-href";
import { carried } from "@/components/instructions/queue/scope.server";
import type { RouteProps } from "@/components/kit/shell/pages";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

/** The queue is a view of the one list. Bookmarks and mail still lead here. */
export default async function QueuePage({ searchParams }: RouteProps): Promise<never> {
  await requireActor();
  redirect(queueHref(carried(await searchParams)));
}
