import { registrarImport } from "@/lib/server/accounting/settlement/preview-figures";
import { valuationImport } from "@/lib/server/accounting/valuation/import-valuations";
import { statementImport } from "@/lib/server/cash/statements/import-statement";
import type { ImportKind } from "@/lib/server/platform/files/import-kind";
import { instructionImport } from "./preview-instructions";

/** By the `kind` of POST /imports/preview. */
export const IMPORT_KINDS: Record<string, ImportKind> = {
  registrar: registrarImport,
  statement: statementImport,
  valuations: valuationImport,
  instructions: instructionImport,
};
