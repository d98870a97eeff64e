import { z } from "zod";
import { type AccessRole, type Actor, hasRole, PARTIES, type Side } from "@/lib/domain/platform/actor";
import { inPlaceOf } from "@/lib/domain/platform/one-sided";
import type { Proposal, ProposalRules, ProposalStatus } from "@/lib/domain/platform/proposal";
import { date, id } from "@/lib/domain/platform/shapes";
import { blankable, signatureText, text, uuidText } from "@/lib/domain/platform/text";
import type { MatterFields, MatterValues, ValuesOf } from "./fields";

/*
 * A matter (事项) is something periodic or rare in a fund's life that one person signs and another confirms: a report,
 * a suspension of valuation, a step of a default. All kinds share one proposal, table, form and page.
 */

export const MATTER_FAMILIES = ["due", "valuation", "clearing", "fund"] as const;
export type MatterFamily = (typeof MATTER_FAMILIES)[number];

/** By the side that may propose: who of it does, and who then confirms. */
export type MatterRoles = Partial<Record<Side, Record<"proposers" | "deciders", readonly AccessRole[]>>>;

/** A kind of matter, as plain data that a page can hand to the browser. Its words are under `proposalKinds`. */
export interface MatterDefinition<
  Fields extends MatterFields = MatterFields,
  Found extends MatterFields = MatterFields,
> {
  name: string;
  family: MatterFamily;
  /** What its proposer enters. */
  fields: Fields;
  /** What Hufu works out. Both people sign it too. */
  found?: Found;
  by: MatterRoles;
  /** It continues a course that a confirmed matter of one of these kinds began. */
  follows?: readonly string[];
  /** One form can propose it in many funds. */
  inManyFunds?: true;
  /** Those of one key are versions of one thing, and share a page. */
  hasVersions?: true;
  /** It is proposed from a page of its own. */
  ownForm?: true;
  /** Its files hold personal data, and are not shown to everyone who may see it. */
  privateFiles?: true;
}

export const FROM_MANAGER = { manager: { proposers: ["manager"], deciders: ["approver"] } } as const;
export const FROM_CUSTODIAN = { custodian: { proposers: ["custodian"], deciders: ["checker", "signer"] } } as const;
export const FROM_EITHER = { ...FROM_MANAGER, ...FROM_CUSTODIAN } as const;
export const FROM_EITHER_ADMIN = {
  manager: { proposers: ["managerAdmin"], deciders: ["custodianAdmin"] },
  custodian: { proposers: ["custodianAdmin"], deciders: ["managerAdmin"] },
} as const;

export const matterDraftSchema = z.object({
  id: uuidText,
  kind: text(40),
  courseId: blankable(uuidText).describe("For a kind that follows another: the matter that began the course"),
  values: z.record(z.string(), z.unknown()).describe("The kind's fields, as GET /matter-kinds lists them"),
  signature: signatureText.optional(),
});
export type MatterDraft = z.output<typeof matterDraftSchema>;

export const matterContentSchema = z.object({
  format: z.int(),
  installation: z.string(),
  id,
  fundCode: z.string(),
  fundName: z.string(),
  kind: z.string(),
  side: z.enum(PARTIES).describe("For which it was proposed"),
  absentSide: z.enum(PARTIES).nullable().describe("The party that had not joined, if one had not"),
  courseId: id.describe("Its own id, if it begins a course"),
  date: date.describe("The day that it is about, by which auditors' grants reach it"),
  title: z.string(),
  values: z.record(z.string(), z.unknown()),
  found: z.record(z.string(), z.unknown()),
});
export type MatterContent<Values = MatterValues, Found = MatterValues> = Omit<
  z.infer<typeof matterContentSchema>,
  "values" | "found"
> & { values: Values; found: Found };

export type ValuesIn<Kind extends MatterDefinition> = ValuesOf<Kind["fields"]>;
export type FoundIn<Kind extends MatterDefinition> = Kind extends { found: infer Found extends MatterFields }
  ? ValuesOf<Found>
  : Record<string, never>;
export type ContentOf<Kind extends MatterDefinition> = MatterContent<ValuesIn<Kind>, FoundIn<Kind>>;

export const matterConfirmationSchema = z.object({
  remarks: blankable(text(2000)),
  signature: signatureText.optional(),
});

/** The server narrows these roles for each kind. */
export const MATTER: ProposalRules<Proposal<MatterContent> & { status: ProposalStatus }, "matter"> = {
  name: "matter",
  path: "/matters/{id}",
  proposers: PARTIES,
  deciders: PARTIES,
  oneSided: true,
  ending: "signed reason",
};

/** Things due have pages of their own. Any matter also opens under /matters. */
export const listPathOf = (family?: MatterFamily): string => (family === "due" ? "/reports" : "/matters");

export const matterPath = (matterId: string, family?: MatterFamily): string => `${listPathOf(family)}/${matterId}`;

/** The form for a kind. `given` has its `fund` or its `course`, and any of its fields. */
export function newMatterPath(
  kind: string,
  given: Record<string, string | undefined> = {},
  family?: MatterFamily,
): string {
  const filled = Object.entries(given).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `${listPathOf(family)}/new?${new URLSearchParams([["kind", kind], ...filled])}`;
}

/** The side for which this person may propose it: their own or, failing that, one that has not joined. */
export function proposingSide({ by }: MatterDefinition, actor: Actor, absent: Side | null): Side | undefined {
  const mayFor = (asking: Actor): Side | undefined =>
    PARTIES.find((side) => hasRole(asking, ...(by[side]?.proposers ?? [])));
  return mayFor(actor) ?? mayFor(inPlaceOf(actor, absent));
}
