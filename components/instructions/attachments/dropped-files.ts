import { isLitter, MAX_DROPPED_FILES } from "@/lib/domain/platform/dropped-files";

/** A file as it was chosen or dropped, with the folders that it came in. */
export interface Offered {
  file: File;
  path: string;
}

async function* filesUnder(entry: FileSystemEntry): AsyncGenerator<Offered> {
  const path = entry.fullPath.replace(/^\//, "");
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    yield { file, path };
  } else if (!isLitter(`${path}/`)) {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // A folder is given a hundred entries at a time.
    const next = (): Promise<FileSystemEntry[]> => new Promise((done, fail) => reader.readEntries(done, fail));
    for (let some = await next(); some.length > 0; some = await next())
      for (const child of some) yield* filesUnder(child);
  }
}

export const offered = (files: Iterable<File>): Offered[] => [...files].map((file) => ({ file, path: file.name }));

/** Opens dropped folders, and stops one past the limit, so that a whole disk dropped by mistake is refused at once. */
export async function filesDropped({ items }: DataTransfer): Promise<Offered[]> {
  // The browser empties the list as soon as anything is awaited.
  const dropped = [...items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []);
  const found: Offered[] = [];
  for (const each of dropped) {
    for await (const one of each instanceof File ? offered([each]) : filesUnder(each)) {
      if (!isLitter(one.path) && found.push(one) > MAX_DROPPED_FILES) return found;
    }
  }
  return found;
}
