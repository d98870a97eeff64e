import type { Actor } from "@/lib/domain/platform/actor";
import { readableNotices } from "@/lib/server/agreements/notices/access";
import { findPapers } from "@/lib/server/instructions/paper/access";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { findInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";
import { seesAnyLetter } from "@/lib/server/supervision/letters/letter-access";

/** Whether this person may see any of these records. */
type SeesAny = (actor: Actor, ids: string[]) => Promise<boolean>;

const isOwnOrganisation: SeesAny = async (actor, ids) => actor.roles.length > 0 && ids.includes(actor.organisationId);

/** Each kind of record that can hold files, cheapest check first. A file has no audience but theirs. */
export const FILE_OWNERS = {
  uploader: async (actor, ids) => actor.roles.length > 0 && ids.includes(actor.id),
  organisation: isOwnOrganisation,
  fund: async (actor, ids) =>
    (await (await db()).fund.count({ where: { id: { in: ids }, AND: visibleFunds(actor) } })) > 0,
  instruction: async (actor, ids) => (await findInstructions(actor, ids)).length > 0,
  notice: async (actor, ids) =>
    (await (await db()).notice.count({ where: { id: { in: ids }, AND: await readableNotices(actor) } })) > 0,
  paper: async (actor, ids) => (await findPapers(actor, ids)).length > 0,
  letter: seesAnyLetter,
} satisfies Record<string, SeesAny>;

export interface FileOwner {
  kind: keyof typeof FILE_OWNERS;
  id: string;
}
