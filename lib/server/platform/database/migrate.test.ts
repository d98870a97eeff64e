import { expect, test } from "vitest";
import { readMigrations, requireKnown } from "./migrate";

test("migrations are numbered without a gap or a repeat", async () => {
  const numbers = (await readMigrations()).map(({ name }) => Number(name.slice(0, 4)));
  expect(numbers).toEqual(numbers.map((_number, index) => index + 1));
});

test.each(["database", "backup"] as const)("a %s must have applied the first so many, and no others", (holder) => {
  const [a, b, c] = ["0001_a", "0002_b", "0003_c"].map((name) => ({ name, script: "", checksum: name }));
  const all = [a!, b!, c!];
  for (const applied of [[], [a!], [b!, a!], all]) expect(() => requireKnown(holder, applied, all)).not.toThrow();
  expect(() => requireKnown(holder, [a!, c!], all)).toThrow(`The ${holder} lacks migration 0002_b but has later ones`);
});
