import { CLEARING_TIMES } from "@/lib/domain/agreements/duties/clearing";
import { dutiesOf, type SignedTerms } from "@/lib/domain/agreements/terms/terms";
import type { Line, Words } from "./term-line";

export function clearingLines(terms: SignedTerms, { say }: Words): Line[] {
  const { times, coverPercent, withholds } = dutiesOf(terms).clearing;
  const dated = CLEARING_TIMES.flatMap((id): Line[] => {
    const [due, label] = [times[id], say(`termFields.duties_clearing_times_${id}`)];
    return due ? [["clearingTime", `duties.clearing.times.${id}`, null, { id, label, ...due }]] : [];
  });
  return [
    ...dated,
    ["coverPercent", "duties.clearing.coverPercent", null, { value: coverPercent && String(coverPercent) }],
    ["withholds", "duties.clearing.withholds", null, { value: withholds }],
  ];
}
