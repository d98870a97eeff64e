import { z } from "zod";

export interface Paged<Item, Cursor = string> {
  items: Item[];
  nextCursor: Cursor | null;
}

/** The schema of a list that is given whole. */
export const listOf = (item: z.ZodType): z.ZodType => z.object({ items: z.array(item) });

/** The schema of one page of a list. */
export const pageOf = <Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> =>
  z.object({ items: z.array(item), nextCursor: z.string().nullable() });

export const MAX_BATCH_ITEMS = 500;
