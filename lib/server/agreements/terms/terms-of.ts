import { LRUCache } from "lru-cache";
import { readTerms, type Terms } from "@/lib/domain/agreements/terms/terms";
import type { Tx } from "@/lib/server/platform/database/client";

// Terms never change once stored, so a copy cannot go stale.
const termsById = new LRUCache<string, Terms>({ max: 2000 });

export async function termsOf(client: Tx, id: string): Promise<Terms> {
  const known = termsById.get(id);
  if (known) return known;
  const terms = readTerms((await client.termsVersion.findUniqueOrThrow({ where: { id } })).terms);
  termsById.set(id, terms);
  return terms;
}
