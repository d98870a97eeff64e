import type { ContentOf, FoundIn, MatterDefinition, ValuesIn } from "@/lib/domain/agreements/matters/matter";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import type { ProposalGroup } from "@/lib/domain/platform/proposal";
import { invalid } from "@/lib/domain/platform/refusal";
import type { Matter } from "@/lib/server/generated/prisma/client";
import type { FundRef } from "@/lib/server/platform/access/funds";
import type { Tx } from "@/lib/server/platform/database/client";
import type { Reader } from "@/lib/server/platform/reader";
import { registered } from "@/lib/server/platform/registry";
import type { Write } from "@/lib/server/platform/write";

export type MatterOf<Kind extends MatterDefinition> = Omit<Matter, "content"> & { content: ContentOf<Kind> };

/** Where a matter is being proposed or confirmed. */
export interface Setting extends Reader {
  fund: FundRef;
  /** In force now. */
  terms: Terms;
  today: string;
  /** For which it is proposed. */
  side: Side;
  /** The confirmed matters of its course, oldest first. None for one that begins a course. */
  course: Matter[];
}

export type Drawn<Kind extends MatterDefinition> = {
  /** The day that it is about. */
  date: string;
  /** Tells it from others of its kind in a list. It must read the same in both languages. */
  title: string;
  /** At most one matter of a fund with this key is pending at a time. It can also be searched by. */
  key?: string;
} & (Kind extends { found: object } ? { found: FoundIn<Kind> } : { found?: undefined });

/** A kind of matter supplies its checks and its effect. */
export interface MatterKind<Kind extends MatterDefinition = MatterDefinition> {
  definition: Kind;
  /**
   * Refuses what cannot be, naming a field as `values.name`, and works out the rest. It runs for the preview, and under
   * the fund's lock at the proposal and at the confirmation, which is refused if `found` has changed meanwhile.
   */
  drawUp(setting: Setting, values: ValuesIn<Kind>): Drawn<Kind> | Promise<Drawn<Kind>>;
  /** Whether its course, or a fund's terms, leave room for it. Only then is it offered, or taken. */
  isOpen?(standing: Pick<Setting, "terms" | "course">): boolean;
  /** By when its second person must answer, as a date. */
  answerBy?(setting: Setting, content: ContentOf<Kind>): string | null | Promise<string | null>;
  /** Runs in the write that stores it. */
  onProposed?(w: Write<Actor>, matter: MatterOf<Kind>): Promise<void>;
  /** Its effect, in the write that confirms it. */
  onConfirmed?(w: Write<Actor>, matter: MatterOf<Kind>): Promise<void>;
  /** Those of one key are shown and confirmed together. By default, one kind with the same values. */
  groupOf?(content: ContentOf<Kind>): ProposalGroup;
}

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    matterKinds: MatterKind;
  }
}

/** Checks a kind's types against its definition, and gives it in the form that an area lists. */
export const matterKind = <const Kind extends MatterDefinition>(kind: MatterKind<Kind>): MatterKind => kind;

export function kindNamed(name: string): MatterKind {
  const kinds = registered("matterKinds");
  const kind = kinds.find(({ definition }) => definition.name === name);
  const values = kinds.map(({ definition }) => definition.name).join(", ");
  if (!kind) throw invalid({ field: "kind", code: "NOT_ONE_OF", params: { values } });
  return kind;
}

export const isOfKind =
  <Kind extends MatterDefinition>({ name }: Kind) =>
  (matter: { kind: string }): matter is MatterOf<Kind> =>
    matter.kind === name;

export const OLDEST_MATTER_FIRST = { seq: "asc" } as const;

/** The confirmed matters of one kind in these funds, oldest first. */
export async function confirmedMatters<Kind extends MatterDefinition>(
  tx: Tx,
  { name: kind }: Kind,
  fundIds: string[],
): Promise<MatterOf<Kind>[]> {
  const where = { fundId: { in: fundIds }, kind, status: "confirmed" } as const;
  return (await tx.matter.findMany({ where, orderBy: OLDEST_MATTER_FIRST })) as MatterOf<Kind>[];
}
