import { NO_SUPERVISION } from "@/lib/domain/agreements/limits/supervision-terms";
import { abcFof } from "./presets/abc-fof";
import { bocHybrid } from "./presets/boc-hybrid";
import { cmbFof } from "./presets/cmb-fof";
import { cmbQdii } from "./presets/cmb-qdii";
import { presetDuties } from "./presets/duties";
import { icbcHybrid } from "./presets/icbc-hybrid";
import { CLAUSE_TOPICS, type PresetId, type Terms } from "./terms";

export { PRESET_IDS, type PresetId } from "./terms";

function withDuties(terms: Terms): Terms {
  const { duties, assumed } = presetDuties(terms.preset);
  return { ...terms, duties, assumed: [...terms.assumed, ...assumed] };
}

/** Starting points drawn from five public custody agreements. Nothing else in Hufu knows which one a fund came from. */
export const PRESETS: Record<PresetId, Terms> = {
  "abc-fof": withDuties(abcFof),
  "icbc-hybrid": withDuties(icbcHybrid),
  "cmb-fof": withDuties(cmbFof),
  "boc-hybrid": withDuties(bocHybrid),
  "cmb-qdii": withDuties(cmbQdii),
};

export const DEFAULT_PRESET: PresetId = "abc-fof";

/** For an agreement like none of the presets: the usual working day, with no fee, clause or assumption entered. */
export const BLANK_TERMS: Terms = {
  ...abcFof,
  preset: null,
  fees: { ...abcFof.fees, items: [] },
  supervision: NO_SUPERVISION,
  clauses: Object.fromEntries(CLAUSE_TOPICS.map((topic) => [topic, ""])) as Terms["clauses"],
  assumed: [],
};
