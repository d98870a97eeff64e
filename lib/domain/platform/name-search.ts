import { identityKey } from "./identity-key";
import { pinyinInitialsOf } from "./pinyin-initials";

function holds(name: readonly string[], word: readonly string[]): boolean {
  const isAt = (start: number): boolean =>
    word.every((typed, index) => {
      const character = name[start + index];
      return character !== undefined && (character === typed || pinyinInitialsOf(character).includes(typed));
    });
  return name.some((_, start) => isAt(start));
}

/**
 * Those with every typed word in one of their names, as written or as pinyin initials: "czjx" finds 成长精选.
 * One whose whole name or code was typed comes first; the rest keep their order.
 */
export function searchByName<Item>(
  items: readonly Item[],
  typed: string,
  namesOf: (item: Item) => readonly string[],
): Item[] {
  const words = typed.split(/\s+/).map((word) => [...identityKey(word)]);
  const whole = identityKey(typed);
  if (!whole) return [...items];
  const exact: Item[] = [];
  const partial: Item[] = [];
  for (const item of items) {
    const names = namesOf(item).map(identityKey);
    const spelt = names.map((name) => [...name]);
    if (names.includes(whole)) exact.push(item);
    else if (words.every((word) => word.length === 0 || spelt.some((name) => holds(name, word)))) partial.push(item);
  }
  return [...exact, ...partial];
}
