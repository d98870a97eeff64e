import { z } from "zod";
import type { Paged } from "@/lib/domain/platform/paged";
import { optionalText } from "@/lib/domain/platform/text";

export const PAGE_SIZE = 50;

export const searchSchema = z
  .object({ q: optionalText(120).describe("Part of a name"), cursor: optionalText(120) })
  .partial();
export type Search = z.output<typeof searchSchema>;

/** A page from a query that took one more than a page. */
export function paged<Item>(items: Item[], cursorOf: (item: Item) => string): Paged<Item> {
  const last = items.length > PAGE_SIZE ? items[PAGE_SIZE - 1] : undefined;
  return { items: items.slice(0, PAGE_SIZE), nextCursor: last ? cursorOf(last) : null };
}
