import type { Difference } from "@/components/kit/ui/difference-table";
import { type SignedTerms, supervisionOf } from "@/lib/domain/agreements/terms/terms";
import { describeTerms, type Words } from "./describe-terms";
import { compareLimits, type LimitDifference } from "./limits/compare-limits";
import { labelKeyOf } from "./term-fields";
import { assumedFields } from "./term-values";

/** Everything that some terms say, by an id that holds from one version to the next. */
function statementsOf(terms: SignedTerms, words: Words): Map<string, { label: string; text: string }> {
  const { say } = words;
  const lines = describeTerms(terms, words).flatMap((group) => group.lines);
  const clauses = Object.entries(terms.clauses).map(([topic, text]) => ({
    id: `clause ${topic}`,
    label: say("termsEditor.clauseOf", { topic: say(`termsEditor.topics.${topic}`) }),
    text,
  }));
  const marks = assumedFields(terms).map((path) => ({
    id: `assumed ${path}`,
    label: say("termsEditor.assumedOf", { term: say(labelKeyOf(path)) }),
    text: say("terms.assumed"),
  }));
  const preset = { id: "preset", label: say("funds.preset"), text: terms.preset ? say(`presets.${terms.preset}`) : "" };
  return new Map([...lines, ...clauses, ...marks, preset].map((statement) => [statement.id, statement]));
}

/** Each sentence, clause and assumption that differs. */
export function compareTerms(before: SignedTerms, after: SignedTerms, words: Words): Difference[] {
  const [was, is] = [statementsOf(before, words), statementsOf(after, words)];
  return [...new Map([...was, ...is])]
    .map(([id, { label }]) => ({ label, before: was.get(id)?.text || null, after: is.get(id)?.text || null }))
    .filter((row) => row.before !== row.after);
}

export interface Comparison {
  terms: Difference[];
  limits: LimitDifference[];
  /** There were limits, and there are none any more. */
  noneLeft: boolean;
}

export function compareWithLimits(before: SignedTerms, after: SignedTerms, words: Words): Comparison {
  const [was, is] = [supervisionOf(before).limits, supervisionOf(after).limits];
  const noneLeft = was.length > 0 && is.length === 0;
  return { terms: compareTerms(before, after, words), limits: compareLimits(was, is, words.say), noneLeft };
}
