import { z } from "zod";
import { type Actor, hasRole, refOf } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { parse } from "@/lib/domain/platform/parse";
import { OUTGOING, PROPOSAL_STATUSES, proposalViewSchema } from "@/lib/domain/platform/proposal";
import { conflict } from "@/lib/domain/platform/refusal";
import { verifySignature } from "@/lib/formats/verify-signature";
import type { Outgoing, Prisma } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { registered } from "@/lib/server/platform/registry";
import { db } from "@/lib/server/platform/runtime";
import type { Write } from "@/lib/server/platform/write";
import { type Deciding, OLDEST_FIRST, type Proposing } from "./kind";
import { locksOf, putForward } from "./propose";
import { proposalViewsOf } from "./standing";

function kindOf({ kind: name }: Outgoing): Proposing {
  const kind = registered("outgoingKinds").find(({ rules }) => rules.name === name);
  if (!kind) throw new Error(`No kind of proposal named ${name} is registered as outgoing.`);
  return kind;
}

export const visibleOutgoing = (actor: Actor): Prisma.OutgoingWhereInput =>
  hasRole(actor, ...OUTGOING.deciders) ? { organisationId: actor.organisationId } : { id: { in: [] } };

/** The first admin as they are now. What they signed goes out under their name, so they must still be able to send it. */
async function firstAdminOf(w: Write<Actor>, row: Outgoing): Promise<Actor> {
  const { keyFingerprint: fingerprint } = row.signed;
  const where = { fingerprint, personId: row.proposedById, status: "active", person: { disabledAt: null } } as const;
  const key = await w.tx.signingKey.findFirst({ where, include: { person: true } });
  const first = key && { ...w.actor, ...refOf(key.person), roles: key.person.roles };
  const isTheirs =
    key && row.signed.digest === digestOf(row.content) && verifySignature(key, row.signed, row.signed.signature);
  if (!first || !isTheirs || !hasRole(first, ...kindOf(row).rules.proposers)) throw conflict("OUTGOING_LAPSED");
  return first;
}

export const outgoingProposals: Deciding<"outgoing", Outgoing> = {
  rules: OUTGOING,
  find: (actor, { id = "" }) =>
    findById(id, () => db().outgoing.findFirst({ where: { id, AND: visibleOutgoing(actor) } })),
  read: (tx, wanted) =>
    tx.outgoing.findMany({ where: "id" in wanted ? wanted : { ...wanted, status: "pending" }, ...OLDEST_FIRST }),
  placeOf: (row) => ({
    logs: [row.organisationId],
    audience: "organisation",
    locks: kindOf(row).opensFund ? [] : locksOf(row.target),
  }),
  describe: (row) => ({
    title: kindOf(row).outgoing?.titleOf(row.content) ?? "",
    href: `/proposals/outgoing/${row.id}`,
    becomes: row.kind,
  }),
  groupOf: (content, row) => kindOf(row).groupOf?.(content),
  save: ({ tx }, { id }, data) => tx.outgoing.update({ where: { id }, data }),
  async confirm(w, row, settle, { signed }) {
    const [kind, { target, content }] = [kindOf(row), row];
    const asFirst = { ...w, actor: await firstAdminOf(w, row) };
    const draft = parse(kind.draft, row.signed.body);
    // The roster or the terms may have moved on since, and with them what the draft would say today.
    if (digestOf(await kind.contentOf(asFirst, target, draft)) !== row.signed.digest)
      throw conflict("OUTGOING_OUTDATED");
    const outcome = await settle({});
    await putForward(
      asFirst,
      kind,
      { target, draft },
      { content, signed: row.signed, seconded: { actor: refOf(w.actor), signed } },
    );
    return outcome;
  },
};

export const outgoingSchema = proposalViewSchema.extend({
  status: z.enum(PROPOSAL_STATUSES),
  kind: z.string().describe("Of the proposal that it becomes"),
  proposalId: z.string(),
  title: z.string(),
  content: z.unknown().describe("What both admins sign"),
});
export type OutgoingView = z.infer<typeof outgoingSchema>;

const MOST_LISTED = 100;

/** The latest that this admin's organisation has held for a second admin, or the one named. */
export async function listOutgoing(actor: Actor, id?: string): Promise<OutgoingView[]> {
  const where = { id, AND: visibleOutgoing(actor) };
  const rows = await db().outgoing.findMany({ where, orderBy: { proposedAt: "desc" }, take: MOST_LISTED });
  const viewOf = await proposalViewsOf(outgoingProposals, actor, rows);
  return rows.map((row) => ({
    ...viewOf(row),
    kind: row.kind,
    proposalId: row.proposalId,
    title: outgoingProposals.describe(row).title,
  }));
}
