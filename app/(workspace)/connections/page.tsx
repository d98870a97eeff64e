import { notFound, redirect } from "next/navigation";
import { CONNECTION_TABS } from "@/components/exchange/connections/tabs";
import { hasDuty } from "@/lib/domain/platform/actor";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";

export default async function ConnectionsPage(): Promise<never> {
  const actor = await requireActor();
  redirect(CONNECTION_TABS.find(({ duties }) => hasDuty(actor, ...duties))?.href ?? notFound());
}
