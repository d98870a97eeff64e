import { z } from "zod";
import { type Actor, CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { db } from "@/lib/server/platform/runtime";

export const deskPlanSchema = z.object({
  desks: z.array(
    z.object({ id: z.string(), name: z.string(), fundCodes: z.array(z.string()), personIds: z.array(z.string()) }),
  ),
  /** Every open fund, and everyone who can sit at a desk. */
  funds: z.array(z.object({ code: z.string(), name: z.string() })),
  people: z.array(z.object({ id: z.string(), name: z.string(), roles: z.array(z.enum(CUSTODY_STAFF)) })),
});
export type DeskPlan = z.infer<typeof deskPlanSchema>;

export async function listDesks(actor: Actor): Promise<DeskPlan> {
  requireRole(actor, "custodian");
  const { organisationId } = actor;
  const [desks, funds, people] = await Promise.all([
    db().desk.findMany({
      where: { custodianId: organisationId },
      include: { funds: true, members: true },
      orderBy: { name: "asc" },
    }),
    listOpenFunds(actor),
    db().person.findMany({
      where: { organisationId, disabledAt: null, roles: { hasSome: [...CUSTODY_STAFF] } },
      select: { id: true, name: true, roles: true },
      orderBy: { username: "asc" },
    }),
  ]);
  return {
    desks: desks.map((desk) => {
      const held = new Set([
        ...desk.funds.map(({ fundId }) => fundId),
        ...desk.members.map(({ personId }) => personId),
      ]);
      return {
        id: desk.id,
        name: desk.name,
        fundCodes: funds.filter(({ id }) => held.has(id)).map(({ code }) => code),
        personIds: people.filter(({ id }) => held.has(id)).map(({ id }) => id),
      };
    }),
    funds: funds.map(({ code, name }) => ({ code, name })),
    people: people.map((person) => ({ ...person, roles: CUSTODY_STAFF.filter((role) => person.roles.includes(role)) })),
  };
}
