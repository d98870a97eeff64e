import { NO_DUTIES } from "@/lib/domain/agreements/duties/duty-terms";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";
import { presetDuties } from "./presets/duties";
import { dutiesOf, type SignedTerms } from "./terms";

/** The same terms with their preset's duties, or the usual ones. Null if they have any duty already. */
export function withPresetDuties(terms: SignedTerms): SignedTerms | null {
  if (canonicalJson(dutiesOf(terms)) !== canonicalJson(NO_DUTIES)) return null;
  const { duties, assumed } = presetDuties(terms.preset);
  return { ...terms, duties, assumed: [...new Set([...terms.assumed, ...assumed])] };
}
