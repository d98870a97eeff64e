import type { Actor } from "@/lib/domain/platform/actor";
import { refusal } from "@/lib/domain/platform/refusal";
import type { InstructionFilter } from "@/lib/server/instructions/queries/filter";
import { pageQueryOf } from "@/lib/server/instructions/queries/page-query";
import { fundNames } from "@/lib/server/platform/access/funds";
import { db, now } from "@/lib/server/platform/runtime";
import type { Chosen } from "./package-index";

/** Its index is held in memory until its last file has gone. */
const MAX_PACKED = 10_000;

/** The whole list at one moment, so that an instruction which moves on meanwhile is neither lost nor packed twice. */
export async function chooseInstructions(actor: Actor, filter: InstructionFilter): Promise<Chosen[]> {
  const { find } = await pageQueryOf(actor, filter, now());
  const select = { id: true, number: true, fundId: true } as const;
  const rows = await db().instruction.findMany({ ...find, take: MAX_PACKED + 1, select });
  if (rows.length > MAX_PACKED) throw refusal("PACKAGE_TOO_LARGE", { max: MAX_PACKED });
  const fundOf = await fundNames(rows);
  return rows.map(({ id, number, fundId }) => ({ id, number, fundCode: fundOf(fundId).code }));
}
