import type { Match } from "@/lib/domain/agreements/limits/limit";
import type { AssetClass } from "@/lib/domain/agreements/limits/vocabulary";
import { SHORT_GOVERNMENT_BONDS } from "./common-rules";
import { held, is, oneOf, ratio, type Rule, share } from "./rule";

/* Index and treasury futures, each at its contract value. */

type Underlying = "index" | "treasury";

const position = (side: "long" | "short", ...underlying: Underlying[]): Match =>
  held("future", oneOf("underlying", ...underlying), oneOf("side", side));
const onlyIfHolds = [held("future")];

export const longFuturesCap = (underlying: Underlying, max: string): Rule<"ratio"> =>
  share([position("long", underlying)], "net-assets", { max });

export const shortFuturesCap = (underlying: Underlying, max: string): Rule<"ratio"> =>
  share([position("short", underlying)], underlying === "index" ? "stock-assets" : "bond-assets", { max });

export const longExposureCap = (underlying: Underlying[], securities: AssetClass[]): Rule<"ratio"> =>
  share(
    [
      position("long", ...underlying),
      held(securities),
      held("reverse-repo", is("pledged", false)),
      { ...SHORT_GOVERNMENT_BONDS, subtract: true },
    ],
    "net-assets",
    { max: "0.95", onlyIfHolds },
  );

export const netStockRange = (min: string, max: string, stocks: AssetClass[]): Rule<"ratio"> =>
  share([held(stocks), position("long", "index"), { ...position("short", "index"), subtract: true }], "total-assets", {
    min,
    max,
    onlyIfHolds,
  });

export const futuresTurnoverCap = (underlying: Underlying, max: string): Rule<"ratio"> =>
  ratio([held("future", oneOf("underlying", underlying), oneOf("action", "open"))], "previous-net-assets", {
    max,
    onTrades: true,
  });
