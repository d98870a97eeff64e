/** Days from `from` up to, and not including, `until`. Null is no end yet. */
export interface Spell {
  from: string;
  until: string | null;
}

export const holdsOn = ({ from, until }: Spell, date: string): boolean =>
  from <= date && (until === null || date < until);

export const anyHoldsOn = (spells: readonly Spell[] | undefined, date: string): boolean =>
  spells?.some((spell) => holdsOn(spell, date)) ?? false;

/** A spell that ended on its first day has no days, and overlaps nothing. */
export function overlap(a: Spell, b: Spell): boolean {
  const later = a.from > b.from ? a.from : b.from;
  return holdsOn(a, later) && holdsOn(b, later);
}
