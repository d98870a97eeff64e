import { get, set } from "react-hook-form";
import type { FeeTerm } from "@/lib/domain/agreements/terms/money-terms";
import { dutiesOf, type SignedTerms, supervisionOf } from "@/lib/domain/agreements/terms/terms";
import { refusal } from "@/lib/domain/platform/refusal";
import { type LimitsPatch, patchLimits } from "./limits/patch-limits";
import { ALL_FIELDS, EFFECTIVE_DATE_PATH, LIMITS_PATH } from "./term-fields";
import { termsFrom, type TermValues, valuesOf, withAssumed } from "./term-values";

/** Each fund has fees of its own, so among many funds only a rate is changed, from a day. */
export const RATE_PATH = "fees.items";

export interface RateChange {
  type: string;
  from: string;
  annualRate: string;
}

/** One change for many funds: the chosen terms, as the form holds them. */
export interface TermsPatch {
  paths: string[];
  values: TermValues;
  rates: RateChange[];
  limits?: LimitsPatch;
}

const KINDS = new Map(ALL_FIELDS);

/** No two funds share these. */
const OWN = [EFFECTIVE_DATE_PATH, "supervision.targetEtf"];

export const PATCHABLE = [
  ...ALL_FIELDS.flatMap(([path, kind]) => (kind === "fixed" || OWN.includes(path) ? [] : path)),
  LIMITS_PATH,
];

/** Such a term holds a value for each of some types. The types that a change does not name keep theirs. */
export const isByType = (path: string): boolean =>
  ["timeByType", "calendarByType"].some((kind) => KINDS.get(path) === kind);

function withRates(fees: FeeTerm[], rates: RateChange[]): FeeTerm[] {
  return fees.map((fee) => {
    const own = rates.filter(({ type }) => type === fee.type).map(({ from, annualRate }) => ({ from, annualRate }));
    const kept = fee.rateChanges.filter(({ from }) => !own.some((change) => change.from === from));
    return { ...fee, rateChanges: [...kept, ...own].sort((a, b) => a.from.localeCompare(b.from)) };
  });
}

/**
 * A fund's own terms with only the chosen ones replaced, as input for `termsSchema`. What both sides now sign is no
 * longer an assumption.
 */
export function patchTerms(terms: SignedTerms, { paths, values, rates, limits }: TermsPatch): SignedTerms {
  const typed = valuesOf(terms);
  const replaced = paths.filter((path) => path !== RATE_PATH && path !== LIMITS_PATH);
  for (const path of replaced)
    set(typed, path, isByType(path) ? Object.assign({}, get(typed, path), get(values, path)) : get(values, path));
  const read = termsFrom(typed);

  // Copied term by term, so that no other term is rewritten into the form's spelling of it.
  const touches = (group: string): boolean => paths.some((path) => path.startsWith(`${group}.`));
  const later = {
    ...(touches("supervision") && { supervision: supervisionOf(terms) }),
    ...(touches("duties") && { duties: dutiesOf(terms) }),
  };
  const patched: SignedTerms = JSON.parse(JSON.stringify({ ...terms, ...later }));
  if (limits && paths.includes(LIMITS_PATH))
    set(patched, LIMITS_PATH, patchLimits(supervisionOf(terms).limits, limits));
  for (const path of replaced) {
    set(patched, path, get(read, path));
    patched.assumed = withAssumed(patched.assumed, path, false);
  }
  if (paths.includes(RATE_PATH)) {
    const hasFee = rates.some(({ type }) => terms.fees.items.some((fee) => fee.type === type));
    if (!hasFee && paths.length === 1) throw refusal("TERMS_LACK_FEE");
    patched.fees.items = withRates(patched.fees.items, rates);
  }
  // A rule that was emptied is absent, not undefined.
  return JSON.parse(JSON.stringify(patched));
}
