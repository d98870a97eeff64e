import type { ImportKind } from "./import-kind";

/** By the `kind` of POST /imports/preview. */
export const IMPORT_KINDS: Record<string, ImportKind> = {};
