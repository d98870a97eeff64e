import { formatRate } from "@/lib/domain/agreements/terms/parts";
import { dutiesOf, type SignedTerms } from "@/lib/domain/agreements/terms/terms";
import type { Line } from "./term-line";

export function exceptionLines(terms: SignedTerms): Line[] {
  const { suspendAt, backdatedFrom, ...rest } = dutiesOf(terms).valuation;
  const values = {
    suspendAt: suspendAt && formatRate(suspendAt),
    backdatedFrom: backdatedFrom && formatRate(backdatedFrom),
    ...rest,
  };
  return Object.entries(values).map(([name, value]) => [name, `duties.valuation.${name}`, null, { value }]);
}
