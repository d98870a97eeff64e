import { describeLimit, describeParticulars, nameLimit, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";

/** What goes beneath a limit's sentence. */
export const smallPrintOf = (limit: Limit, say: Say): string[] => [
  ...describeParticulars(limit, say),
  ...(limit.note ? [say("limitEditor.note", { note: limit.note })] : []),
];

export type SaidLimit = { name: string; sentence: string; smallPrint: string };
export type LimitDifference = { label: string; before: SaidLimit | null; after: SaidLimit | null };

function saidOf(limit: Limit, say: Say): SaidLimit {
  const clause = limit.clause ? [say("limitEditor.clause", { clause: limit.clause })] : [];
  const smallPrint = [...clause, ...smallPrintOf(limit, say)].join(" · ");
  return { name: nameLimit(limit, say), sentence: describeLimit(limit, say), smallPrint };
}

/** Hundreds of funds may gain the same limits at once, so each is worded once. */
const saidBy = new WeakMap<Say, Map<string, SaidLimit>>();

/** The limits that are added, removed or changed. What is signed decides that, and not how it reads. */
export function compareLimits(before: Limit[], after: Limit[], say: Say): LimitDifference[] {
  const known = saidBy.get(say) ?? new Map<string, SaidLimit>();
  saidBy.set(say, known);
  const byId = (limits: Limit[]): Map<string, { limit: Limit; signed: string }> =>
    new Map(limits.map((limit) => [limit.id, { limit, signed: canonicalJson(limit) }]));
  const [was, is] = [byId(before), byId(after)];
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((id) => {
    if (was.get(id)?.signed === is.get(id)?.signed) return [];
    const [old, next] = [was.get(id), is.get(id)].map((one) => {
      if (one && !known.has(one.signed)) known.set(one.signed, saidOf(one.limit, say));
      return one && known.get(one.signed);
    });
    return { label: (next ?? old)?.name ?? "", before: old ?? null, after: next ?? null };
  });
}
