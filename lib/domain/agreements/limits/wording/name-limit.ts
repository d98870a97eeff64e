import { isGroupBase, type Limit, type Match, type RatioLimit } from "@/lib/domain/agreements/limits/limit";
import { finished, formatShare, joined, type Say, word } from "./grammar";
import { howOf, isEverything, itemsOf, phraseOf, qualified, waysOf } from "./phrases";

const LONGEST_TEXT = 24;
/** In bytes, which are about as wide in either language. */
const LONGEST_PAIR = 38;

/** One or two nouns. A clause is kept only where there is no class to name. */
function briefly(say: Say, of: readonly Match[]): string {
  const nouns = new Set(
    of.flatMap((match) => (match.classes.length > 0 ? phraseOf(say, match).nouns : itemsOf(say, match))),
  );
  const [first = "", second = ""] = nouns;
  const isLong = nouns.size > 2 || (nouns.size === 2 && new TextEncoder().encode(first + second).length > LONGEST_PAIR);
  return isLong ? say("limits.name.andOthers", { first }) : joined(say, "and", [...nouns]);
}

function boundsOf({ min, max }: RatioLimit): string {
  if (max === undefined) return `≥ ${formatShare(min ?? "0")}`;
  return Number(min) > 0 ? `${formatShare(min ?? "0")}–${formatShare(max)}` : `≤ ${formatShare(max)}`;
}

function nameRatio(say: Say, limit: RatioLimit): string {
  const { measure, per, base, pooled } = limit;
  if (measure === "total-assets") return word(say, "measures.total-assets");
  const { how, of } = howOf(limit.of, limit.onTrades);
  const added = of.filter(({ subtract }) => !subtract);
  let name = briefly(say, added);
  if (how !== "held") name = joined(say, "words", [say(`limits.how.${how}`), name]);
  if (measure !== "value" && measure !== "quantity")
    name = say("limits.phrase.measured", { of: name, measure: word(say, `measures.${measure}`) });
  if (added.length < of.length) name = say("limits.name.net", { name });
  if (per) {
    const group = word(say, `groupings.${per}`);
    // "One issuer" and "one fund" say enough, unless the limit is for one narrow kind.
    const isBroad = added.flatMap(({ classes }) => classes).length > 1 || name === word(say, "classes.fund");
    name = isBroad && how === "held" ? group : say("limits.name.within", { group, of: name });
  }
  if (isGroupBase(base)) name = say("limits.name.share", { name, base: say(`limits.name.shares.${base}`) });
  return pooled ? say("limits.name.pooled", { among: word(say, `among.${pooled.among}`), name }) : name;
}

function nameOf(say: Say, limit: Exclude<Limit, { kind: "manual" }>): string {
  switch (limit.kind) {
    case "ratio":
      return `${nameRatio(say, limit)} ${boundsOf(limit)}`;
    case "require": {
      const [of, must] = [briefly(say, limit.of), waysOf(say, limit.must)];
      if (must) return say("limits.name.require", { of, must });
      return say(`limits.name.${isEverything(limit.of) ? "scope" : "scopeOf"}`, { of });
    }
    case "forbid": {
      // Without its clause, a ban would read wider than it is.
      const kinds = limit.of.map((match) =>
        qualified(say, briefly(say, [match]), match.classes.length > 0 ? phraseOf(say, match).rest : []),
      );
      const [first = ""] = kinds;
      return say("limits.name.forbid", { of: kinds.length > 1 ? say("limits.name.andOthers", { first }) : first });
    }
    case "average-term":
      return say("limits.name.days", { term: say(`limits.sentence.${limit.until}`), days: limit.maxDays });
    case "define":
      return say("limits.name.define", { of: briefly(say, limit.of), as: countedAs(say, limit.countsAs) });
  }
}

export const countedAs = (say: Say, countsAs: string): string =>
  word(say, countsAs === "equityHybrid" ? "sentence.equityHybrids" : `classes.${countsAs}`);

/** A few words for a table's row or a work item, such as 单一发行人 ≤ 10%. */
export function nameLimit(limit: Limit, say: Say): string {
  if (limit.kind !== "manual") return finished(nameOf(say, limit));
  const letters = [...limit.text];
  return letters.length > LONGEST_TEXT ? `${letters.slice(0, LONGEST_TEXT).join("")}…` : limit.text;
}
