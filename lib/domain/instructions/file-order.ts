import { groupBy } from "@/lib/domain/platform/group-by";

/** Where an imported instruction stood in its file. */
export interface FileLine {
  /** Null where a program gave none. */
  filename: string | null;
  line: number;
}

export interface ImportedLine extends FileLine {
  id: string;
  /** Who imported it, and on which day. */
  by: string | null;
  day: string;
}

/**
 * Parts rows, oldest first, into their files. A row that was corrected and imported later rejoins its file, but a
 * line that comes a second time begins another file of the same name, as every pasted table has.
 */
function filesOf(lines: readonly ImportedLine[]): ImportedLine[][] {
  const named = groupBy(lines, ({ by, day, filename }) => JSON.stringify([by, day, filename]));
  return [...named.values()].flatMap((namesakes) => {
    const files: Map<number, ImportedLine>[] = [];
    for (const row of namesakes) {
      const last = files.at(-1);
      if (last && !last.has(row.line)) last.set(row.line, row);
      else files.push(new Map([[row.line, row]]));
    }
    return files.map((file) => [...file.values()].sort((a, b) => a.line - b.line));
  });
}

/** Gathers each file's rows, in the file's order, at the place of the first of them. All else keeps its order. */
export function inFileOrder(ids: readonly string[], lines: readonly ImportedLine[]): string[] {
  const fileOf = new Map(filesOf(lines).flatMap((file) => file.map(({ id }) => [id, file] as const)));
  const places = new Set(ids.map((id) => fileOf.get(id) ?? id));
  return [...places].flatMap((place) => (typeof place === "string" ? place : place.map(({ id }) => id)));
}
