import { z } from "zod";
import { eventSchema } from "@/lib/domain/exchange/event";
import type { Actor } from "@/lib/domain/platform/actor";
import { invalid } from "@/lib/domain/platform/refusal";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { db } from "@/lib/server/platform/runtime";
import { readEvents } from "./read-events";

export const feedQuerySchema = z.object({
  cursor: z
    .string()
    .regex(/^(\d{1,9}|latest)$/, "MALFORMED")
    .default("0")
    .describe("An earlier answer's nextCursor, or `latest` to skip the past"),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

export const feedSchema = z.object({
  items: z.array(eventSchema),
  nextCursor: z.string().describe("Never null: keep it, and ask with it next time"),
  hasMore: z.boolean(),
});

/** A fund's entries are numbered and committed under its one lock, so none can appear behind a cursor. */
export async function readFeed(
  actor: Actor,
  fundCode: string,
  { cursor, limit }: z.output<typeof feedQuerySchema>,
): Promise<z.infer<typeof feedSchema>> {
  const { id } = await findFund(actor, fundCode);
  const side = requireSide(actor);
  const { size } = await db().log.findUniqueOrThrow({ where: { id }, select: { size: true } });
  const from = cursor === "latest" ? size : Number(cursor);
  if (from > size) throw invalid({ field: "cursor", code: "CURSOR_AHEAD" });
  const events = await readEvents(id, side, { from, to: size, limit: limit + 1 });
  const next = events[limit];
  return { items: events.slice(0, limit), nextCursor: String(next?.data.seq ?? size), hasMore: next !== undefined };
}
