import { LRUCache } from "lru-cache";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { readTerms, type SignedTerms, type Terms } from "@/lib/domain/agreements/terms/terms";
import type { Tx } from "@/lib/server/platform/database/client";

// Terms never change once stored, so a copy cannot go stale.
const termsById = new LRUCache<string, Terms>({ max: 5000 });
const limitsByText = new LRUCache<string, Limit[]>({ max: 200 });

/** Limits are most of the terms, and many funds have the same ones. Those are parsed once, and kept once. */
function readSharingLimits(signed: SignedTerms): Terms {
  const { supervision } = signed;
  if (!supervision) return readTerms(signed);
  const text = JSON.stringify(supervision.limits);
  const known = limitsByText.get(text);
  const terms = readTerms(known ? { ...signed, supervision: { ...supervision, limits: [] } } : signed);
  if (known) terms.supervision.limits = known;
  else limitsByText.set(text, terms.supervision.limits);
  return terms;
}

/** Looks up any of these versions. Those not yet known are read in one query. */
export async function termsOfEach(client: Tx, ids: readonly string[]): Promise<(id: string) => Terms> {
  const found = new Map(ids.map((id) => [id, termsById.get(id)]));
  const unknown = [...found.keys()].filter((id) => !found.get(id));
  const rows = unknown.length > 0 ? await client.termsVersion.findMany({ where: { id: { in: unknown } } }) : [];
  for (const { id, terms: signed } of rows) {
    const terms = readSharingLimits(signed);
    termsById.set(id, terms);
    found.set(id, terms);
  }
  return (id) => {
    const terms = found.get(id);
    if (!terms) throw new Error(`There is no version ${id} of any fund's terms.`);
    return terms;
  };
}

export async function termsOf(client: Tx, id: string): Promise<Terms> {
  return termsById.get(id) ?? (await termsOfEach(client, [id]))(id);
}
