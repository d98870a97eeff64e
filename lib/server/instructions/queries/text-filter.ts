import { namesFund, searchKey, typedFigure } from "@/lib/domain/instructions/search";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { underEveryName } from "@/lib/server/platform/access/former-names";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { likeLiteral } from "@/lib/server/platform/database/containing";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";

type Where = Prisma.InstructionWhereInput;

/** What more instructions than this match is common enough that reading the newest soon fills a page. */
const MOST_CANDIDATES = 1_000;

/** The ids of the few that match, which spares the list a join. For many, the condition itself: none is dropped. */
async function matching(searched: Prisma.InstructionTextWhereInput): Promise<Where> {
  const found = await db().instructionText.findMany({
    where: searched,
    select: { id: true },
    take: MOST_CANDIDATES + 1,
  });
  return found.length > MOST_CANDIDATES ? { searched } : { id: { in: found.map(({ id }) => id) } };
}

const HOLDING = (column: string): string => `
  SELECT to_json(CASE WHEN ids IS NOT NULL THEN ARRAY(
    SELECT "id" FROM "InstructionText" WHERE "id" = ANY (ids) AND strpos("${column}", $1) > 0) END)::text AS json
  FROM instructions_holding($1, ${MOST_CANDIDATES}) ids`;

async function holding(column: "text" | "payee", key: string): Promise<Where> {
  const ids = await queryJson<string[] | null>(db(), HOLDING(column), key);
  return ids ? { id: { in: ids } } : { searched: { [column]: { contains: likeLiteral(key) } } };
}

export const withPayee = (typed: string): Promise<Where> => holding("payee", searchKey(typed));

/** The one box: some text of the instruction, its exact amount, or its fund. */
export async function foundBy(actor: Actor, typed: string): Promise<Where> {
  const [key, figure] = [searchKey(typed), typedFigure(typed)];
  const [byText, byAmount, funds] = await Promise.all([
    holding("text", key),
    figure ? matching({ figure }) : [],
    listOpenFunds(actor).then((own) => underEveryName(db(), own)),
  ]);
  const named = funds.filter((fund) => namesFund(key, fund)).map(({ id }) => id);
  return { OR: [byText, byAmount, named.length > 0 ? { fundId: { in: named } } : []].flat() };
}
