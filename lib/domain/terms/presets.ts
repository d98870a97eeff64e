import { abcFof } from "./presets/abc-fof";
import { bocHybrid } from "./presets/boc-hybrid";
import { cmbFof } from "./presets/cmb-fof";
import { cmbQdii } from "./presets/cmb-qdii";
import { icbcHybrid } from "./presets/icbc-hybrid";
import type { PresetId, Terms } from "./terms";

export { PRESET_IDS, type PresetId } from "./terms";

/** Starting points drawn from five public custody agreements. Nothing else in Hufu knows which one a fund came from. */
export const PRESETS: Record<PresetId, Terms> = {
  "abc-fof": abcFof,
  "icbc-hybrid": icbcHybrid,
  "cmb-fof": cmbFof,
  "boc-hybrid": bocHybrid,
  "cmb-qdii": cmbQdii,
};

export const DEFAULT_PRESET: PresetId = "abc-fof";
