import type { Actor, Duty } from "@/lib/domain/platform/actor";
import type { TableError } from "@/lib/formats/tables";
import type { Upload } from "./read-upload";

/** Something that can be imported from a file. */
export interface ImportKind {
  duties: readonly Duty[];
  /** Plain JSON with `errors`, which the route puts into words. It stores nothing. `query` is the rest of the URL's. */
  preview(actor: Actor, upload: Upload, query: Record<string, unknown>): Promise<{ errors: TableError[] }>;
}
