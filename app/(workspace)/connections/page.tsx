import { notFound, redirect } from "next/navigation";
import { CONNECTION_TABS } from "@/components/kit/shell/connection-tabs";
import { hasRole } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function ConnectionsPage(): Promise<never> {
  const actor = await requireActor();
  redirect(CONNECTION_TABS.find(({ roles }) => hasRole(actor, ...roles))?.href ?? notFound());
}
