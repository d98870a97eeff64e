/**
 * What an area can add to an area that it is built on, which may not import it. The file that uses a kind of
 * contribution declares it here, by augmenting this interface. Those named `on…` are reactions.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Contributions {}

type Kind = keyof Contributions;

/** An area's `area.ts`. lib/server/installation/registry.ts lists them all. */
export type Area = { [K in Kind]?: readonly Contributions[K][] };

// Next evaluates a module once for each bundle, and the command has a bundle of its own.
const shared = globalThis as { hufuAreas?: readonly Area[] };

export function registerAreas(areas: readonly Area[]): void {
  shared.hufuAreas = areas;
}

/** In the order of the areas. */
export function registered<K extends Kind>(kind: K): Contributions[K][] {
  if (!shared.hufuAreas) throw new Error("No areas are registered. Open the database with openInstallation.");
  return shared.hufuAreas.flatMap((area): readonly Contributions[K][] => area[kind] ?? []);
}
