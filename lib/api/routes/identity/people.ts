import { z } from "zod";
import { type Route, route } from "@/lib/api/route";
import { newKeySchema } from "@/lib/domain/identity/schemas";
import { ORGANISATION_KINDS, ROLES } from "@/lib/domain/platform/actor";
import { getOwnKey } from "@/lib/server/identity/keys/get-own-key";

export const peopleRoutes: Route[] = [
  route("GET /me", {
    summary: "Who you are, with your organisation, roles and caps",
    roles: "anyone",
    response: z.object({
      id: z.guid(),
      username: z.string(),
      name: z.string(),
      organisationId: z.guid(),
      organisationKind: z.enum(ORGANISATION_KINDS),
      organisationName: z.string(),
      roles: z.array(z.enum(ROLES)),
      caps: z.record(z.string(), z.string().nullable()).nullable(),
    }),
    handle: async ({ actor }) => actor,
  }),
  route("GET /me/key", {
    summary: "Your signing key, encrypted under your signing password",
    roles: "anyone",
    screenOnly: true,
    response: z.object({
      id: z.guid(),
      fingerprint: z.string(),
      status: z.literal("active"),
      wrapped: newKeySchema.shape.wrapped,
      demoPassword: z.string().optional(),
    }),
    handle: ({ actor }) => getOwnKey(actor),
  }),
];
