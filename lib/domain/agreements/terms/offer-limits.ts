import { NO_SUPERVISION } from "@/lib/domain/agreements/limits/supervision-terms";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";
import { PRESETS } from "./presets";
import { type SignedTerms, supervisionOf } from "./terms";

/** Terms that came from a preset and have no limits, as have all that were signed before there were any. */
const lacksPresetLimits = (terms: SignedTerms): boolean =>
  terms.preset !== null && supervisionOf(terms).limits.length === 0;

/** The same terms with their preset's supervision, bar what the two sides have set themselves. Null if none is lacking. */
export function withPresetLimits(terms: SignedTerms): SignedTerms | null {
  if (!terms.preset || !lacksPresetLimits(terms)) return null;
  const preset = PRESETS[terms.preset];
  const usual = new Map(Object.entries(NO_SUPERVISION));
  const own = Object.entries(supervisionOf(terms)).filter(
    ([name, value]) => canonicalJson(value) !== canonicalJson(usual.get(name)),
  );
  const marks = preset.assumed.filter((path) => {
    const [group, name] = path.split(".");
    return group === "supervision" && !own.some(([set]) => set === name);
  });
  return {
    ...terms,
    supervision: { ...preset.supervision, ...Object.fromEntries(own) },
    assumed: [...new Set([...terms.assumed, ...marks])],
  };
}
