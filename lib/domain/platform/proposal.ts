import { z } from "zod";
import { type AccessRole, type Actor, hasRole, type Side } from "./actor";
import { groupBy } from "./group-by";
import { inAnyPlace, inPlaceOf } from "./one-sided";
import { conflict, forbidden, type Refusal } from "./refusal";
import { mayFreeMoney } from "./takes-two";
import { signatureText, uuidText } from "./text";

/** "One proposes, another confirms": what every kind of proposal has in common. */
export interface Proposal<Content = unknown> {
  id: string;
  status: string;
  content: Content;
  /** Where the table does not keep it, it is read from the log. */
  proposedById?: string;
  /** Of its funds. */
  absentSide?: Side | null;
}

export type Ending = "decline" | "withdraw";
export type Decision = "confirm" | Ending;

/** One kind's terms, as data. Server and screens both go by them. */
export interface ProposalRules<Row extends Proposal = Proposal, Name extends string = string> {
  /** What its log entries and signed actions start with, as in "notice.propose". */
  name: Name;
  /** Of one proposal, under /api/v1. `{code}` is its fund's. */
  path: string;
  /** The word for confirming in its route, signature and log, where that is not "confirm". */
  confirmAs?: "approve";
  /** The words that its table and its answers use, where they are not the usual ones. */
  statuses?: Partial<Record<"pending" | Decision, Row["status"]>>;
  proposers: readonly AccessRole[];
  /** Who may confirm or decline. */
  deciders: readonly AccessRole[];
  /** Who may withdraw. The proposers, unless given. */
  withdrawers?: readonly AccessRole[];
  /** In a one-sided fund, the keeper's people take the absent side's part in it. */
  oneSided?: true;
  /** Narrows either list for one proposal. */
  rolesFor?(proposal: Row): Partial<Record<"deciders" | "withdrawers", readonly AccessRole[]>>;
  /** Only its proposer may withdraw it, and these. */
  ownWithdrawal?: { unless: readonly AccessRole[] };
  /** What ending it takes beyond a reason for declining: a reason for withdrawing too, or a signed reason for both. */
  ending?: "reason" | "signed reason";
  /** A further bar to this person's confirming it, as a refusal's code. */
  barTo?(actor: Actor, proposal: Row): string | null;
  /** Where a release gave its refusals codes of their own. */
  codes?: { decided?: string; notYours?: string };
}

export const EITHER_ADMIN = ["managerAdmin", "custodianAdmin"] as const;

/** Either side's admin proposes, and the other side's decides. */
export const BETWEEN_ADMINS: Omit<ProposalRules<Proposal & { side: Side }>, "name" | "path" | "statuses"> = {
  oneSided: true,
  proposers: EITHER_ADMIN,
  deciders: EITHER_ADMIN,
  rolesFor: ({ side }) => ({
    withdrawers: [`${side}Admin`],
    deciders: [side === "manager" ? "custodianAdmin" : "managerAdmin"],
  }),
};

const STATUSES = { pending: "pending", confirm: "confirmed", decline: "declined", withdraw: "withdrawn" } as const;
export const PROPOSAL_STATUSES = Object.values(STATUSES);
export type ProposalStatus = (typeof PROPOSAL_STATUSES)[number];

export const DECISIONS = ["confirm", "decline", "withdraw"] as const;

export const statusAfter = <Row extends Proposal>(
  rules: ProposalRules<Row>,
  step: "pending" | Decision,
): Row["status"] => rules.statuses?.[step] ?? STATUSES[step];

export const isPending = (rules: ProposalRules, { status }: Proposal): boolean =>
  status === statusAfter(rules, "pending");

/** A decision as routes, signatures and the log spell it. */
type DecisionWord = Decision | "approve";

export const wordFor = ({ confirmAs }: ProposalRules, decision: Decision): DecisionWord =>
  decision === "confirm" ? (confirmAs ?? decision) : decision;

export const isSigned = ({ ending }: ProposalRules, decision: Decision): boolean =>
  decision === "confirm" || ending === "signed reason";

export const needsReason = ({ ending }: ProposalRules, decision: Decision): boolean =>
  decision === "decline" || (decision === "withdraw" && ending !== undefined);

/** Who may take a decision on some proposal of this kind, or on the one given. */
export function rolesTo(rules: ProposalRules, decision: Decision, proposal?: Proposal): readonly AccessRole[] {
  const { deciders, withdrawers = rules.proposers } = { ...rules, ...(proposal && rules.rolesFor?.(proposal)) };
  return decision === "withdraw" ? withdrawers : deciders;
}

type Placed = Pick<ProposalRules, "oneSided">;

/** This person, as one proposal's roles are to be asked of them. */
export const asPartyTo = ({ oneSided }: Placed, actor: Actor, absent: Side | null | undefined): Actor =>
  inPlaceOf(actor, oneSided && absent);

/** The same, before it is known which proposal. */
export const asPartyToAny = ({ oneSided }: Placed, actor: Actor): Actor => (oneSided ? inAnyPlace(actor) : actor);

/** Why this person cannot take a decision, if they cannot. `stoppedBy` names the owner of a stolen key that signed it. */
export function obstacleToDeciding(
  rules: ProposalRules,
  decision: Decision,
  person: Actor,
  proposal: Proposal & { stoppedBy: string | null },
): Refusal | null {
  const actor = asPartyTo(rules, person, proposal.absentSide);
  const { proposedById = "", status, stoppedBy } = proposal;
  const { codes, ownWithdrawal } = rules;
  const barred = (code?: string | null): Refusal | null => (code ? forbidden(code, { name: actor.name }) : null);
  if (!hasRole(actor, ...rolesTo(rules, decision, proposal))) return barred("ROLE_REQUIRED");
  if (!isPending(rules, proposal)) return conflict(codes?.decided ?? "PROPOSAL_DECIDED", { status });
  if (decision === "withdraw") {
    const may = !ownWithdrawal || proposedById === actor.id || hasRole(actor, ...ownWithdrawal.unless);
    return may ? null : barred(codes?.notYours ?? "PROPOSAL_NOT_YOURS");
  }
  if (!mayFreeMoney([{ personId: proposedById }, { personId: actor.id }])) return barred("SAME_PERSON");
  if (decision === "decline") return null;
  if (stoppedBy !== null) return forbidden("PROPOSAL_KEY_REVOKED", { name: stoppedBy });
  return barred(rules.barTo?.(actor, proposal));
}

/** Where a proposal stands for the person who asks. */
export const standingSchema = z.object({
  actions: z
    .array(z.enum(["confirm", "approve", "decline", "withdraw"]))
    .describe("What the person asking may do with it"),
  stoppedBy: z.string().nullable().describe("Whose stolen key signed it. It can then only be declined or withdrawn"),
});
export type ProposalStanding = z.infer<typeof standingSchema>;

const step = z.object({ by: z.string(), at: z.string() });

/** What a list or a page shows of any proposal, beside its status and content. */
export const proposalViewSchema = standingSchema.extend({
  id: z.string(),
  proposed: step,
  decided: step.extend({ reason: z.string().nullable() }).nullable(),
});
export type ProposalView<Row extends Proposal> = z.infer<typeof proposalViewSchema> & Pick<Row, "status" | "content">;

const groupSchema = z.object({ key: z.string(), title: z.string() });
export type ProposalGroup = z.infer<typeof groupSchema>;

/** Enough to name a proposal and lead to it. */
export const proposalRefSchema = z.object({
  becomes: z.string().optional().describe("For one that awaits a second admin: the kind that it will be sent as"),
  kind: z.string(),
  variant: z.string().optional().describe("For a matter: its own kind"),
  id: z.string(),
  title: z.string(),
  href: z.string(),
  dueAt: z.string().optional().describe("By when it must be answered"),
  group: groupSchema.optional().describe("The same for proposals that make one change in many funds"),
});
export type ProposalRef = z.infer<typeof proposalRefSchema>;

/** In their order, with those of one group together where its first stood. */
export const inGroups = <Ref extends ProposalRef & { stoppedBy: string | null }>(refs: Ref[]): [Ref, ...Ref[]][] =>
  [...groupBy(refs, ({ id, group, stoppedBy }) => `${group?.key ?? id} ${stoppedBy}`).values()] as [Ref, ...Ref[]][];

/** What one admin has signed, and a second must before it leaves the organisation. It is a proposal itself. */
export const OUTGOING = {
  name: "outgoing",
  path: "/outgoing/{id}",
  proposers: ["managerAdmin", "custodianAdmin"],
  deciders: ["managerAdmin", "custodianAdmin"],
  ownWithdrawal: { unless: [] },
} as const satisfies ProposalRules;

const inFund = z.object({ fundCode: z.string().nullish(), code: z.string().optional() });

/** What `{code}` stands for in a proposal's path. */
export function fundCodeIn(content: unknown): string | undefined {
  const { fundCode, code } = inFund.parse(content);
  return fundCode ?? code;
}

export const waiverDraftSchema = z.object({ id: uuidText, signature: signatureText.optional() });

/** What two admins sign to stop requiring two. */
export const waiverContentOf = (id: string, installation: string, organisationId: string): object => ({
  installation,
  id,
  organisationId,
  secondAdmin: false,
});

export const mayConfirm = ({ actions }: ProposalStanding): boolean =>
  actions.includes("confirm") || actions.includes("approve");
