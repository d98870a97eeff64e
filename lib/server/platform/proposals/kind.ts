import type { z } from "zod";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import type { Audience } from "@/lib/domain/platform/log/entry";
import type { Proposal, ProposalGroup, ProposalRef, ProposalRules } from "@/lib/domain/platform/proposal";
import type { SignedAct } from "@/lib/domain/platform/signature";
import { findFund } from "@/lib/server/platform/access/funds";
import type { Tx } from "@/lib/server/platform/database/client";
import type { LogKind } from "@/lib/server/platform/log/log-event";
import type { Reader } from "@/lib/server/platform/reader";
import type { Write } from "@/lib/server/platform/write";

type Asking = Reader & { actor: Actor };
type Awaitable<T> = T | Promise<T>;

/** The logs in which a proposal is written, and any others that must hold still meanwhile. */
export interface Place {
  logs: string[];
  audience: Audience;
  locks?: string[];
}

/** What a kind adds to the body that every proposal's entry has. */
export type More<Name extends string, Step extends string> = string extends Name
  ? object
  : Omit<Stored.LogBodies[Extract<LogKind, `${Name}.${Step}`>], keyof Stored.Proposed<unknown>>;

export interface ProposalOutcome {
  id: string;
  status: string;
}

export interface Decided<Row extends Proposal> {
  status: Row["status"];
  reason: string | null;
  decidedById: string;
  decidedAt: Date;
}

/** Saves and logs a confirmation. A kind calls it once, where its effect needs that done, and returns its result. */
export type Settle<Name extends string, Columns> = (
  more: More<Name, "confirm" | "approve"> | ((log: string) => More<Name, "confirm" | "approve">),
  columns?: Columns,
) => Promise<ProposalOutcome>;

/** How a proposal is made. The steps run in this order, all but the first under the target's locks. */
export interface Proposing<Name extends string = string, Content = unknown, Draft = unknown, Target = unknown> {
  rules: Pick<ProposalRules<never, Name>, "name" | "proposers" | "oneSided"> & { statuses?: { pending?: string } };
  /** The request's body. */
  draft: z.ZodType<Draft>;
  /** Finds what the draft is about. Plain JSON: it is kept while a second admin is awaited. */
  target(actor: Actor, draft: Draft, params: Record<string, string>): Awaitable<Target & Place & { id: string }>;
  /** What is signed. */
  contentOf(reader: Asking, target: Target & Place, draft: Draft): Awaitable<Content>;
  /** Refuses what cannot be proposed now. */
  vet(
    reader: Asking,
    target: Target & Place & { id: string },
    content: Content,
    draft: Draft,
  ): Promise<More<Name, "propose">>;
  store(
    w: Write<Actor>,
    target: Target & Place,
    row: NewRow<Content> & More<Name, "propose">,
    draft: Draft,
  ): Promise<unknown>;
  /** Its log starts with it. */
  opensFund?: true;
  /** For one that opens a fund: the side that will be absent from it. */
  absentIn?(draft: Draft, actor: Actor): Side | null;
  /** An organisation can require a second admin's signature on it. Such a kind says how a held one is shown. */
  outgoing?: { titleOf(content: Content): string; files?(content: Content): string[] };
  /** Those that have the same key are one change made in many funds, and are shown and told of together. */
  groupOf?(content: Content): ProposalGroup | undefined;
  /** What people know it by, for its answers and its log entries. */
  namesOf?(content: Content): { number?: string; code?: string };
}

export interface NewRow<Content> {
  id: string;
  content: Content;
  proposedById: string;
  proposedAt: Date;
}

/** How a proposal is found and decided. */
export interface Deciding<
  Name extends string = string,
  Row extends Proposal = Proposal,
  Input = unknown,
  Columns = object,
> {
  rules: ProposalRules<Row, Name>;
  /** By the parameters of its path. Someone else's is not found. */
  find(actor: Actor, params: Record<string, string>): Promise<{ id: string }>;
  /** The one with this id, or the pending ones in which an organisation has a part, oldest first. */
  read(tx: Tx, wanted: { id: string } | { organisationId: string }): Promise<Row[]>;
  placeOf(row: Row): Place;
  /** For work items and lists. The name of the fund, if one is given, is put before the title. */
  describe(row: Row): Omit<ProposalRef, "kind" | "id" | "group"> & { fundId?: string | null };
  groupOf?(content: Row["content"], row: Row): ProposalGroup | undefined;
  /** What confirming takes beside the signature. */
  confirmation?: z.ZodType<Input>;
  /** Its checks at confirmation, and its effect. */
  confirm(
    w: Write<Actor>,
    row: Row,
    settle: Settle<Name, Columns>,
    asked: { input: Input; signed: SignedAct },
  ): Promise<ProposalOutcome>;
  /** Writes a decision into its row, with any `columns` that `confirm` gave. */
  save(w: Write<Actor>, row: Row, decided: Decided<Row> & Partial<Columns>): Promise<unknown>;
  /** Once confirmed, both sides read it. */
  publishes?: true;
  /** Runs when a confirmation has been committed. */
  afterwards?(row: Row): Promise<void>;
  namesOf?(content: Row["content"]): { number?: string; code?: string };
}

/** A kind supplies its content, who may, its checks and its effect. All else is the same for every kind. */
export type ProposalKind<
  Name extends string,
  Row extends Proposal,
  Draft,
  Target = object,
  Input = unknown,
  Columns = object,
> = Deciding<Name, Row, Input, Columns> & Omit<Proposing<Name, Row["content"], Draft, Target>, "rules">;

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    proposalKinds: Deciding;
    /** The kinds that a second admin may have to sign, so that a held one can be sent. */
    outgoingKinds: Proposing;
  }
}

/** A group is of one kind and one proposer, so that whoever may decide one of it may decide all. */
export function groupOf(kind: Deciding, row: Proposal): ProposalGroup | undefined {
  const group = kind.groupOf?.(row.content, row);
  return group && { ...group, key: digestOf([kind.rules.name, row.proposedById ?? "", group.key]).slice(0, 32) };
}

/** The most pending proposals of one kind that are read for one organisation. */
export const OLDEST_FIRST = { orderBy: { proposedAt: "asc" }, take: 2000 } as const;

/** `read`'s condition, for a table that names its fund and no organisation. */
export async function pendingInFunds(
  tx: Tx,
  wanted: { id: string } | { organisationId: string },
): Promise<{ id: string } | { status: "pending"; fundId: { in: string[] } }> {
  if ("id" in wanted) return wanted;
  const funds = await tx.fund.findMany({ where: ofEitherSide(wanted.organisationId), select: { id: true } });
  return { status: "pending", fundId: { in: funds.map(({ id }) => id) } };
}

export const ofEitherSide = (id: string): { OR: [{ managerId: string }, { custodianId: string }] } => ({
  OR: [{ managerId: id }, { custodianId: id }],
});

export type InFund = { fundId: string; fundCode: string };

/** The `target` of a proposal about one open fund. */
export async function inFund(
  actor: Actor,
  code: unknown,
  id: string,
  audience: Audience,
): Promise<InFund & Place & { id: string }> {
  const { id: fundId, code: fundCode } = await findFund(actor, code);
  return { id, fundId, fundCode, logs: [fundId], audience };
}
