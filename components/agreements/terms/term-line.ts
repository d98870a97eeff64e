import type { Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { ClauseTopic } from "@/lib/domain/agreements/terms/terms";

/**
 * A key under `terms.lines`, the term's path, its topic in the agreement if it has one, and the values of its sentence.
 * Lines that share a key are told apart by a value named `id`.
 */
export type Line = [
  key: string,
  path: string,
  topic: ClauseTopic | null,
  values?: Record<string, string | number | boolean | null>,
];

export interface Words {
  say: Say;
  list: (items: string[]) => string;
}
