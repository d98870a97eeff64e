import { z } from "zod";
import {
  MATTER_FAMILIES,
  matterContentSchema,
  type MatterDefinition,
  proposingSide,
} from "@/lib/domain/agreements/matters/matter";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { inAnyPlace } from "@/lib/domain/platform/one-sided";
import type { Paged } from "@/lib/domain/platform/paged";
import { PROPOSAL_STATUSES, proposalViewSchema } from "@/lib/domain/platform/proposal";
import { dateText, optionalText } from "@/lib/domain/platform/text";
import type { Matter } from "@/lib/server/generated/prisma/client";
import { fundIdOf } from "@/lib/server/platform/access/funds";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { plainReader } from "@/lib/server/platform/reader";
import { registered } from "@/lib/server/platform/registry";
import { db } from "@/lib/server/platform/runtime";
import { settingOf } from "./draw-up";
import { kindNamed, OLDEST_MATTER_FIRST } from "./kind";
import { findMatter, visibleMatters } from "./matter-access";
import { matterProposals } from "./matter-proposals";

export const matterViewSchema = proposalViewSchema.extend({
  status: z.enum(PROPOSAL_STATUSES),
  content: matterContentSchema,
  answerBy: dateText.nullable(),
  remarks: z.string().nullable().describe("Of whoever confirmed it"),
});
export type MatterView = z.infer<typeof matterViewSchema>;

export const matterFilterSchema = z
  .object({
    fund: optionalText(20),
    family: z.enum(MATTER_FAMILIES),
    kind: optionalText(40),
    status: z.enum(PROPOSAL_STATUSES),
    cursor: optionalText(40),
  })
  .partial();

export const matterDefinitions = (): MatterDefinition[] =>
  registered("matterKinds").map(({ definition }) => definition);

export async function matterViews(actor: Actor, rows: Matter[]): Promise<MatterView[]> {
  const viewOf = await proposalViewsOf(matterProposals, actor, rows);
  return rows.map((row) => ({ ...viewOf(row), answerBy: row.answerBy, remarks: row.remarks }));
}

/** Newest first. */
export async function listMatters(
  actor: Actor,
  { fund, family, kind, status, cursor }: z.output<typeof matterFilterSchema>,
  among = matterDefinitions(),
): Promise<Paged<MatterView>> {
  const kinds = among.filter((one) => (!family || one.family === family) && (!kind || one.name === kind));
  const { orderBy, past } = keyset({ proposedAt: "desc", id: "desc" }, cursor && (await findMatter(actor, cursor)));
  const where = { fundId: await fundIdOf(actor, fund), kind: { in: kinds.map(({ name }) => name) }, status };
  const AND = [await visibleMatters(actor), past];
  const rows = await db().matter.findMany({ where: { ...where, AND }, orderBy, take: PAGE.take });
  return PAGE.show(rows, lastId, (shown) => matterViews(actor, shown));
}

/** The kinds that this person could begin a course with, in some fund. */
export const kindsToBegin = (actor: Actor): MatterDefinition[] =>
  matterDefinitions().filter((one) => !one.follows && !one.ownForm && proposingSide(one, inAnyPlace(actor), null));

export interface Course {
  /** Oldest first, with those that were sent back or withdrawn. */
  matters: MatterView[];
  /** The names of the kinds that this person may propose next. */
  next: string[];
}

/** The course that a matter belongs to. */
export async function getCourse(actor: Actor, id: string): Promise<Course> {
  const { fundId, courseId, kind: name, key } = await findMatter(actor, id);
  const where = {
    fundId,
    ...(kindNamed(name).definition.hasVersions ? { key } : { courseId }),
    AND: await visibleMatters(actor),
  };
  const rows = await db().matter.findMany({ where, orderBy: OLDEST_MATTER_FIRST });
  const setting = await settingOf(await plainReader(actor), fundId, PARTIES[0], courseId);
  const begun = rows.some(({ status }) => status === "pending") ? "" : (setting.course[0]?.kind ?? "");
  const next = registered("matterKinds")
    .filter(({ definition }) => definition.follows?.includes(begun))
    .filter(
      (kind) => proposingSide(kind.definition, actor, setting.fund.absentSide) && kind.isOpen?.(setting) !== false,
    );
  return { matters: await matterViews(actor, rows), next: next.map(({ definition }) => definition.name) };
}
