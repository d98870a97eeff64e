import { type BreachState, isVoid, type Spell } from "./breach";
import type { FoundSpell } from "./spells";

interface Matched<Breach> {
  /** Each spell, with the stored breach that it goes on from. One without any is a new breach. */
  kept: { spell: Spell; breach: Breach | undefined }[];
  /** Stored breaches that are no spell any more, each with the one that now has its failing days, if any has. */
  dropped: { breach: Breach; into: Breach | undefined }[];
}

const weightOf = ({ spell, report, notices, decision }: BreachState): number =>
  (isVoid(spell) ? 0 : 4) + (report ? 3 : notices.length > 0 ? 2 : decision ? 1 : 0);

/**
 * A breach stays itself while any of its failing days stands, and comes back with them if a correction is undone. Of
 * two that become one, the further advanced is kept.
 */
export function matchSpells<Breach extends { state: BreachState }>(
  found: readonly FoundSpell[],
  stored: readonly Breach[],
): Matched<Breach> {
  const shares = ({ failingDays }: FoundSpell, { state: { spell } }: Breach): boolean =>
    failingDays.some((date) => spell.first.date <= date && date <= spell.lastFailOn);
  const free = new Set(
    stored.toSorted(
      ({ state: a }, { state: b }) => weightOf(b) - weightOf(a) || (a.spell.first.date < b.spell.first.date ? -1 : 1),
    ),
  );
  const kept = found.map((one) => {
    const breach = [...free].find((candidate) => shares(one, candidate));
    if (breach) free.delete(breach);
    return { spell: one.spell, breach };
  });
  const dropped = [...free]
    .filter(({ state }) => !isVoid(state.spell))
    .map((breach) => ({
      breach,
      into: kept[found.findIndex((one) => shares(one, breach))]?.breach,
    }));
  return { kept, dropped };
}
