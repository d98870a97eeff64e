import type { z } from "zod";
import { JOIN, type JoinContent, joinDraftSchema } from "@/lib/domain/agreements/joining";
import { type Actor, hasRole, type Side } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { EITHER_ADMIN } from "@/lib/domain/platform/proposal";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import type { Joining, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import type { Tx } from "@/lib/server/platform/database/client";
import { inFund, type InFund, OLDEST_FIRST, type ProposalKind } from "@/lib/server/platform/proposals/kind";
import { registered } from "@/lib/server/platform/registry";
import { db } from "@/lib/server/platform/runtime";
import type { Write } from "@/lib/server/platform/write";
import { joinContentOf } from "./join-content";

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    /** Throws if something in the fund must be finished one-sidedly before that side joins. */
    barsToJoining: (tx: Tx, fundId: string, side: Side) => Promise<void>;
    /** The area's rows that name the fund's parties take the one that has joined. */
    onFundJoined: (w: Write, fundId: string, party: { managerId: string } | { custodianId: string }) => Promise<void>;
  }
}

const involving = (id: string): Prisma.JoiningWhereInput => ({ OR: [{ keeperId: id }, { organisationId: id }] });

export const visibleJoinings = (actor: Actor): Prisma.JoiningWhereInput =>
  hasRole(actor, ...EITHER_ADMIN) ? involving(actor.organisationId) : { id: { in: [] } };

/** Whatever was begun by the keeper's people in the other's place must not be finished by that other. */
async function requireAtRest(tx: Tx, fundId: string, { id, keeper, side }: JoinContent): Promise<void> {
  for (const kind of registered("proposalKinds")) {
    const pending = await kind.read(tx, { organisationId: keeper.id });
    const row = pending.find((one) => one.id !== id && kind.placeOf(one).logs.includes(fundId));
    if (row) throw conflict("JOIN_AWAITS_PROPOSAL", { title: kind.describe(row).title });
  }
  for (const bar of registered("barsToJoining")) await bar(tx, fundId, side);
}

/** A notice is addressed to one party, so all its funds go to one organisation. */
async function requireOneOrganisation(tx: Tx, fundId: string, { side, organisation }: JoinContent): Promise<void> {
  const notices = { some: { notice: { funds: { some: { fundId } } } } };
  const other = await tx.fund.findFirst({
    where: { notices, absentSide: null, [`${side}Id`]: { not: organisation.id } },
  });
  if (other) throw refusal("JOIN_OTHER_ORGANISATION", { code: other.code }, "organisationId");
}

async function vet(tx: Tx, fundId: string, content: JoinContent): Promise<object> {
  await requireAtRest(tx, fundId, content);
  await requireOneOrganisation(tx, fundId, content);
  return {};
}

/** The joining party does not follow the fund's log yet. It hears of a step because its own lock was held for it. */
const tellJoiningParty = (w: Write): void => w.mayLogNothing();

export const joinProposals: ProposalKind<"join", Joining, z.output<typeof joinDraftSchema>, InFund> = {
  rules: JOIN,
  draft: joinDraftSchema,
  groupOf: ({ organisation }) => ({ key: organisation.id, title: organisation.name }),
  target: async (actor, { id, organisationId }, { code }) => ({
    ...(await inFund(actor, code, id, "both")),
    locks: [organisationId],
  }),
  contentOf: (reader, { fundId }, draft) => joinContentOf(reader, { ...draft, fundId }),
  vet: ({ tx }, { fundId }, content) => vet(tx, fundId, content),
  store(w, { fundId }, row) {
    tellJoiningParty(w);
    const { keeper, organisation } = row.content;
    const parties = { keeperId: keeper.id, organisationId: organisation.id };
    return w.tx.joining.create({ data: { ...row, ...parties, fundId, status: "pending" } });
  },

  find: (actor, { id = "" }) =>
    findById(id, () => db().joining.findFirst({ where: { id, AND: visibleJoinings(actor) } })),
  read: (tx, wanted) =>
    tx.joining.findMany({
      where: "id" in wanted ? wanted : { status: "pending", ...involving(wanted.organisationId) },
      ...OLDEST_FIRST,
    }),
  placeOf: ({ fundId, organisationId }) => ({ logs: [fundId], audience: "both", locks: [organisationId] }),
  describe: ({ id, fundId, content }) => ({ title: content.organisation.name, fundId, href: `/funds/joinings/${id}` }),
  save(w, { id }, data) {
    tellJoiningParty(w);
    return w.tx.joining.update({ where: { id }, data });
  },
  async confirm(w, row, settle) {
    const { fundId, organisationId, content } = row;
    if (digestOf(await joinContentOf(w, row)) !== digestOf(content)) throw conflict("JOIN_OUTDATED");
    await vet(w.tx, fundId, content);
    const party = content.side === "manager" ? { managerId: organisationId } : { custodianId: organisationId };
    const { managerId } = await w.tx.fund.findUniqueOrThrow({ where: { id: fundId } });
    await w.tx.fund.update({ where: { id: fundId }, data: { ...party, absentSide: null } });
    await w.tx.notice.updateMany({
      where: { funds: { some: { fundId } }, NOT: party },
      data: content.side === "manager" ? { ...party, series: managerId } : party,
    });
    for (const react of registered("onFundJoined")) await react(w, fundId, party);
    return settle({});
  },
};
