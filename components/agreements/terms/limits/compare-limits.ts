import type { Difference } from "@/components/kit/ui/difference-table";
import { describeLimit, describeParticulars, nameLimit, type Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { joined } from "@/lib/domain/agreements/limits/wording/grammar";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";

/** What goes beneath a limit's sentence. */
export const smallPrintOf = (limit: Limit, say: Say): string[] => [
  ...describeParticulars(limit, say),
  ...(limit.note ? [say("limitEditor.note", { note: limit.note })] : []),
];

type Said = { name: string; text: string };

function saidOf(limit: Limit, say: Say): Said {
  const clause = limit.clause ? [say("limitEditor.clause", { clause: limit.clause })] : [];
  const rest = [...clause, ...smallPrintOf(limit, say)].join(" · ");
  return { name: nameLimit(limit, say), text: joined(say, "sentences", [describeLimit(limit, say), rest]) };
}

/** Hundreds of funds may gain the same limits at once, so each is worded once. */
const saidBy = new WeakMap<Say, Map<string, Said>>();

/** The limits that are added, removed or changed. What is signed decides that, and not how it reads. */
export function compareLimits(before: Limit[], after: Limit[], say: Say): Difference[] {
  const known = saidBy.get(say) ?? new Map<string, Said>();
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
    return { label: (next ?? old)?.name, before: old?.text ?? null, after: next?.text ?? null };
  });
}
