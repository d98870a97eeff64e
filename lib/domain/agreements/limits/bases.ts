import { summandOf } from "@/lib/domain/platform/money/stated-total";
import type { FundBase, GroupBase } from "./limit";
import type { Scene } from "./lines";
import { ANY_AMOUNT, isExact, negated, NOTHING, plus } from "./range";
import { known, type Measured, numberOf, type Tally, tallyOf } from "./tally";
import type { AssetClass, FactName } from "./vocabulary";

function valueOf(scene: Scene, ...classes: AssetClass[]): Measured {
  return tallyOf(scene, scene.holdings, { of: [{ classes }] }, "value").groups.get("") ?? known(0n);
}

export function fundBaseOf(scene: Scene, base: FundBase): Measured {
  const { netAssets, totalAssets, previousNetAssets } = scene.day;
  const totalLess = ({ range, gaps }: Measured): Measured => ({
    range: plus(known(summandOf(totalAssets)).range, negated(range)),
    gaps,
  });
  switch (base) {
    case "net-assets":
      return known(summandOf(netAssets));
    case "total-assets":
      return known(summandOf(totalAssets));
    case "non-cash-assets":
      return totalLess(valueOf(scene, "cash"));
    case "stock-assets":
      return valueOf(scene, "stock", "dr");
    case "bond-assets":
      return valueOf(scene, "bond");
    case "previous-net-assets":
      if (previousNetAssets) return known(summandOf(previousNetAssets));
      return { range: ANY_AMOUNT, gaps: [{ what: "previousNetAssets", of: "" }] };
    case "total-assets-less-collateral":
      return totalLess(numberOf(scene, scene.fund, "collateralHeld"));
    case "pledge-pool":
      return numberOf(scene, scene.fund, "pledgePool");
  }
}

const SIZES: Record<Exclude<GroupBase, "deal-value">, FactName> = {
  "issue-size": "issueSize",
  "float-shares": "floatShares",
  "originator-size": "originatorSize",
  "target-net-assets": "lastNetAssets",
};

/** Where a group's lines state different sizes, the smallest counts, since it gives the highest ratio. */
export function groupBaseOf(scene: Scene, base: GroupBase, { lines }: Tally): Measured {
  if (base === "deal-value") return known(lines.reduce((sum, { line }) => sum + line.value, 0n));
  const sizes = lines.map(({ line }) => numberOf(scene, line, SIZES[base]));
  const stated = sizes.filter(({ range }) => isExact(range)).map(({ range }) => range.low ?? 0n);
  if (stated.length === 0) return sizes[0] ?? { range: NOTHING, gaps: [] };
  return known(stated.reduce((least, size) => (size < least ? size : least)));
}
