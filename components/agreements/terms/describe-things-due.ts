import { type Span, THING_NAMES, THINGS } from "@/lib/domain/agreements/duties/things-due";
import { dutiesOf, type SignedTerms } from "@/lib/domain/agreements/terms/terms";
import type { Line, Words } from "./term-line";

export function thingsDueLines(terms: SignedTerms, { say }: Words): Line[] {
  const { due, exemptUnderMonths, confirmDepositsOverMonths } = dutiesOf(terms);
  const spanOf = (span: Span | null): string | null => span && say(`terms.spans.${span.unit}`, { n: span.count });
  const lines = THING_NAMES.flatMap((name): Line[] => {
    const term = due[name];
    if (!term) return [];
    const { isAhead = false, isPublished = false } = THINGS[name];
    const spans = { prepare: spanOf(term.prepare), review: spanOf(term.review), finish: spanOf(term.finish) };
    const named = { id: name, thing: say(`things.${name}`), every: say(`terms.cycles.${term.every}`) };
    const from = say(`terms.dueFrom.${term.every === "event" ? "event" : "period"}`);
    return [["thingDue", `duties.due.${name}`, null, { ...named, ...spans, from, isAhead, isPublished }]];
  });
  return [
    ...lines,
    ["youngFunds", "duties.exemptUnderMonths", null, { months: exemptUnderMonths }],
    ["depositsConfirmed", "duties.confirmDepositsOverMonths", null, { months: confirmDepositsOverMonths }],
  ];
}
