import type { DutyTerms } from "@/lib/domain/agreements/duties/duty-terms";
import type { PresetId } from "@/lib/domain/agreements/terms/terms";
import { FUND_LIFE } from "./fund-life";
import { CLEARING } from "./clearing";
import { THINGS_DUE } from "./things-due";
import { VALUATION_EXCEPTIONS } from "./valuation-exceptions";

// prettier-ignore
const PARTS = [
  THINGS_DUE,
  FUND_LIFE,
  VALUATION_EXCEPTIONS,
  CLEARING,
];

/** A preset's duties, and the paths of those that it assumes. With no preset, they are the usual ones and all assumed. */
export function presetDuties(preset: PresetId | null): { duties: DutyTerms; assumed: string[] } {
  const parts = PARTS.map((part) => part[preset ?? "usual"]);
  return {
    duties: Object.assign({}, ...parts.map(({ terms }) => terms)),
    assumed: preset ? parts.flatMap(({ assumed }) => assumed.map((path) => `duties.${path}`)) : ["duties"],
  };
}
