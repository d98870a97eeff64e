import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { type Actor, type Duty, hasDuty } from "@/lib/domain/people/actor";
import { actorFromCookies } from "./session-actor";

/** Whoever is signed in, looked up once for each request. */
export const currentActor = cache(async (): Promise<Actor | null> =>
  actorFromCookies((await headers()).get("cookie") ?? ""),
);

/** For pages: someone with any of these duties or, with none given, anyone signed in. */
export async function requireActor(...duties: readonly Duty[]): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) redirect("/sign-in");
  if (duties.length > 0 && !hasDuty(actor, ...duties)) notFound();
  return actor;
}
