import type { MissingName } from "./result";

/** Something that is not known, and the code or name of which it is not. */
export interface Gap {
  what: MissingName;
  of: string;
}

/** True, false, or the gaps that leave it open. */
export type Truth = boolean | readonly Gap[];

export const isOpen = (truth: Truth): truth is readonly Gap[] => typeof truth !== "boolean";

export const not = (truth: Truth): Truth => (isOpen(truth) ? truth : !truth);

function decidedBy<Item>(decisive: boolean, items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth {
  let gaps: readonly Gap[] | undefined;
  for (const item of items) {
    const truth = truthOf(item);
    if (truth === decisive) return decisive;
    if (isOpen(truth)) gaps = gaps ? [...gaps, ...truth] : truth;
  }
  return gaps ?? !decisive;
}

/** One true item settles it, whatever is unknown about the others. */
export const some = <Item>(items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth =>
  decidedBy(true, items, truthOf);

export const every = <Item>(items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth =>
  decidedBy(false, items, truthOf);
