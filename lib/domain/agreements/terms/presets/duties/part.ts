import type { PresetId } from "@/lib/domain/agreements/terms/terms";

/**
 * Some of the duties, as each preset has them. `usual` is offered to a fund that came from no preset. What an agreement
 * leaves open is `assumed`, by its path within the duties.
 */
export type DutiesPart<Part> = Record<PresetId | "usual", { terms: Part; assumed: string[] }>;
