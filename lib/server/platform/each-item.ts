import { isRefusal, type Refusal } from "@/lib/domain/platform/refusal";
import type { Caller } from "./caller";

export type ItemResult<Done> = { id: string } & (({ ok: true } & Done) | { ok: false; refusal: Refusal });

/**
 * Runs a single command for each item, in a write of its own: they share no lock, and a refused one must leave the
 * rest done. `sent` is what would have been the body of its own request, and so what its signature covers.
 */
export async function eachItem<Item extends { id: string; sent: Record<string, unknown> }, Done extends object>(
  caller: Caller,
  items: Item[],
  run: (caller: Caller, item: Item) => Promise<Done>,
): Promise<ItemResult<Done>[]> {
  const results: ItemResult<Done>[] = [];
  for (const [index, item] of items.entries()) {
    const idempotency = caller.idempotency && { ...caller.idempotency, path: `${caller.idempotency.path}#${index}` };
    try {
      results.push({ ...(await run({ ...caller, idempotency, sentBody: item.sent }, item)), id: item.id, ok: true });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      results.push({ id: item.id, ok: false, refusal: error });
    }
  }
  return results;
}
