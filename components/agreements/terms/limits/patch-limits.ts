import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";

/** The limits of many funds, each rule once, before and after they were edited together. */
export interface LimitsPatch {
  before: Limit[];
  after: Limit[];
}

const rules = new WeakMap<Limit, string>();

/** The same for limits that demand the same, whatever each fund's agreement numbers them or notes of them. */
export function ruleOf(limit: Limit): string {
  const rule = rules.get(limit) ?? canonicalJson({ ...limit, id: "", clause: "", note: "" });
  rules.set(limit, rule);
  return rule;
}

export function distinctLimits(limits: Limit[]): Limit[] {
  const byRule = new Map(limits.map((limit) => [ruleOf(limit), limit]));
  return [...byRule.values()].map((limit, index) => ({ ...limit, id: String(index) }));
}

/** One fund's own limits after a patch. Each keeps its id, and its clause and note unless those were edited. */
export function patchLimits(own: Limit[], { before, after }: LimitsPatch): Limit[] {
  const shown = new Map(before.map((limit) => [ruleOf(limit), limit]));
  const edited = new Map(after.map((limit) => [limit.id, limit]));
  const kept = own.flatMap((limit): Limit | [] => {
    const was = shown.get(ruleOf(limit));
    if (!was) return limit;
    const is = edited.get(was.id);
    if (!is) return [];
    const { clause } = is.clause === was.clause ? limit : is;
    const { note } = is.note === was.note ? limit : is;
    const { note: _shown, ...rule } = is;
    return { ...rule, id: limit.id, clause, ...(note !== undefined && { note }) };
  });
  const [old, had] = [new Set(before.map(({ id }) => id)), new Set(kept.map(ruleOf))];
  return [...kept, ...after.filter((limit) => !old.has(limit.id) && !had.has(ruleOf(limit)))];
}
