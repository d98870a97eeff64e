import { visibleFunds } from "./access/funds";
import { findInstructions } from "./access/instructions";
import { findSharedIds } from "./log/find-shared-ids";
import { outgoingProposals, visibleOutgoing } from "./proposals/outgoing";
import { secondAdminWaiver } from "./proposals/second-admin-rule";
import type { Area } from "./registry";
import { db } from "./runtime";

export const platform: Area = {
  // The cheapest check comes first.
  fileOwners: [
    { kind: "uploader", seesAny: async (actor, ids) => actor.roles.length > 0 && ids.includes(actor.id) },
    {
      kind: "organisation",
      seesAny: async (actor, ids) => actor.roles.length > 0 && ids.includes(actor.organisationId),
    },
    {
      kind: "fund",
      seesAny: async (actor, ids) =>
        (await db().fund.count({ where: { id: { in: ids }, AND: visibleFunds(actor) } })) > 0,
    },
    { kind: "instruction", seesAny: async (actor, ids) => (await findInstructions(actor, ids)).length > 0 },
    {
      kind: "outgoing",
      seesAny: async (actor, ids) =>
        (await db().outgoing.count({ where: { id: { in: ids }, AND: visibleOutgoing(actor) } })) > 0,
    },
  ],
  proposalKinds: [outgoingProposals],
  outgoingKinds: [secondAdminWaiver],
  moneyFaultFinders: [findSharedIds],
};
