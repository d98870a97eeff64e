import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import type { Actor } from "@/lib/domain/platform/actor";
import { findDesk } from "@/lib/server/agreements/desks/desk";
import { deskPlanSchema, listDesks } from "@/lib/server/agreements/desks/list-desks";
import { deskInputSchema, removeDesk, saveDesk } from "@/lib/server/agreements/desks/save-desk";
import { db } from "@/lib/server/platform/runtime";

const locate = (actor: Actor, { id }: { id: string }): Promise<unknown> => findDesk(db(), actor, id);
const response = z.object({ id: z.string() });

export const deskRoutes: Route[] = [
  route("GET /desks", {
    summary: "List the custodian's desks, with the funds and people that can be assigned",
    roles: ["custodian"],
    response: deskPlanSchema,
    handle: ({ actor }) => listDesks(actor),
  }),
  route("POST /desks", {
    summary: "Make a desk of funds and people; a fund moves here from any other desk",
    roles: ["custodianAdmin"],
    body: deskInputSchema,
    status: 201,
    response,
    handle: ({ caller, body }) => saveDesk(caller, body),
  }),
  route("PUT /desks/{id}", {
    summary: "Replace a desk's name, funds and people",
    roles: ["custodianAdmin"],
    body: deskInputSchema,
    response,
    locate,
    handle: ({ caller, params, body }) => saveDesk(caller, body, params.id),
  }),
  route("DELETE /desks/{id}", {
    summary: "Remove a desk, which puts its funds into everyone's queue",
    roles: ["custodianAdmin"],
    response,
    locate,
    handle: ({ caller, params }) => removeDesk(caller, params.id),
  }),
];
