import { statementImport } from "@/lib/server/statements/import-statement";
import type { ImportKind } from "./import-kind";
import { instructionImport } from "./preview-instructions";

/** By the `kind` of POST /imports/preview. */
export const IMPORT_KINDS: Record<string, ImportKind> = { statement: statementImport, instructions: instructionImport };
