import { z } from "zod";

/** Turns what one version stored into what the next would have. It works on a copy: signed bytes never change. */
type Upgrade = (earlier: Record<string, unknown>) => Record<string, unknown>;

const versioned = z.looseObject({ format: z.int().min(1).default(1) });

/**
 * The one reader of a kind of stored JSON. Its version is its `format`, or 1 if it has none. `upgrades[0]` leads from
 * version 1 to 2, and so on, and the result must fit `schema`.
 */
export function storedJsonReader<T>(
  name: string,
  schema: z.ZodType<T>,
  upgrades: Upgrade[] = [],
): (json: unknown) => T {
  return (json) => {
    const { format } = versioned.parse(json);
    if (format > upgrades.length + 1) throw new Error(`The stored ${name} has version ${format}. Upgrade Hufu.`);
    const read = schema.safeParse(
      upgrades.slice(format - 1).reduce((earlier, upgrade) => upgrade({ ...(earlier as object) }), json),
    );
    if (!read.success) throw new Error(`The stored ${name} cannot be read: ${z.prettifyError(read.error)}`);
    return read.data;
  };
}
