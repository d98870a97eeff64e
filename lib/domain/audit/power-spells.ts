import type { Side } from "@/lib/domain/platform/actor";
import type { Power } from "./powers";

/** A power, with whose it is and the notice that it rests on. */
export interface HeldPower extends Power {
  side: Side;
  notice: { id: string; number: string } | null;
}

/** From one instant up to another, in milliseconds. */
export type Stretch = [start: number, end: number];

export interface Spell {
  power: HeldPower;
  stretch: Stretch;
}

/**
 * Each unbroken time for which a power stood unchanged. `changes` are the instants at which anything that `powersAt`
 * reads may differ, so a power that lasted a second is found like any other.
 */
export function spellsIn([start, end]: Stretch, changes: number[], powersAt: (at: number) => HeldPower[]): Spell[] {
  const instants = [...new Set([start, ...changes.filter((at) => at > start && at <= end)])].sort((a, b) => a - b);
  const spells: Spell[] = [];
  let open = new Map<string, Spell>();
  for (const [index, at] of instants.entries()) {
    const standing = new Map<string, Spell>();
    for (const power of powersAt(at)) {
      let key = JSON.stringify(power);
      // Two people can have one name, and no key to tell them by.
      while (standing.has(key)) key += "'";
      const spell = open.get(key) ?? { power, stretch: [at, at] };
      if (!open.has(key)) spells.push(spell);
      spell.stretch[1] = instants[index + 1] ?? end;
      standing.set(key, spell);
    }
    open = standing;
  }
  return spells;
}
