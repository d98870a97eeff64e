import { registrarImport } from "@/lib/server/settlement/preview-figures";
import { statementImport } from "@/lib/server/statements/import-statement";
import { valuationImport } from "@/lib/server/valuation/import-valuations";
import type { ImportKind } from "./import-kind";
import { instructionImport } from "./preview-instructions";

/** By the `kind` of POST /imports/preview. */
export const IMPORT_KINDS: Record<string, ImportKind> = {
  registrar: registrarImport,
  statement: statementImport,
  valuations: valuationImport,
  instructions: instructionImport,
};
