import type { Actor, AccessRole } from "@/lib/domain/platform/actor";
import type { TableError } from "@/lib/formats/tables";
import type { Upload } from "./read-upload";

/** Something that can be imported from a file. */
export interface ImportKind {
  /** The `kind` of POST /imports/preview. */
  name: string;
  roles: readonly AccessRole[];
  /** Plain JSON with `errors`, which the route puts into words. It stores nothing. `query` is the rest of the URL's. */
  preview(actor: Actor, upload: Upload, query: Record<string, unknown>): Promise<{ errors: TableError[] }>;
}

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    importKinds: ImportKind;
  }
}
