import { createHash } from "node:crypto";
import { z } from "zod";

/*
 * A backup is JSON lines, gzipped: a header, then for each table a line that names it and one line for each row, and
 * last the SHA-256 of all that came before. A row is an array of PostgreSQL's own text forms, so nothing is rounded.
 */

export const BACKUP_FORMAT = "hufu-backup-1";

const headerSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  installationId: z.string(),
  demo: z.boolean(),
  /** By the business clock. */
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  /** Enough to recognise the secrets that belong with it, and nothing secret. */
  secrets: z.object({ fingerprint: z.string(), logKeys: z.array(z.string()) }),
});
export type BackupHeader = z.infer<typeof headerSchema>;

const tableSchema = z.object({ table: z.string(), columns: z.array(z.string()) });

/** Some rows of one table, each still a line of JSON. A table's first part may have none. */
export type BackupPart = z.infer<typeof tableSchema> & { rows: string[] };

export class DamagedBackup extends Error {}

const NEWLINE = 0x0a;
/** The largest row is a stored file, in hex. */
const MAX_LINE_BYTES = 256 * 2 ** 20;
const PART_CHARACTERS = 2 * 2 ** 20;

export async function* encodeBackup(header: BackupHeader, parts: AsyncIterable<BackupPart>): AsyncGenerator<string> {
  const hash = createHash("sha256");
  const hashed = (lines: string[]): string => {
    const text = lines.map((line) => `${line}\n`).join("");
    hash.update(text);
    return text;
  };
  yield hashed([JSON.stringify(header)]);
  let current: string | undefined;
  for await (const { table, columns, rows } of parts) {
    if (table !== current) yield hashed([JSON.stringify({ table, columns })]);
    current = table;
    yield hashed(rows);
  }
  yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
}

/** Not readline, which would also end a line at a separator that someone typed into a remark. */
async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let begun: Buffer[] = [];
  let begunBytes = 0;
  for await (const chunk of chunks) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      yield Buffer.concat([...begun, chunk.subarray(start, end)]).toString("utf8");
      [begun, begunBytes, start] = [[], 0, end + 1];
    }
    begun.push(chunk.subarray(start));
    begunBytes += chunk.length - start;
    if (begunBytes > MAX_LINE_BYTES) throw new DamagedBackup("a line is too long");
  }
  if (begunBytes > 0) throw new DamagedBackup("it is cut short");
}

function parseLine<Shape extends z.ZodType>(shape: Shape, line: string, fault: string): z.output<Shape> {
  try {
    return shape.parse(JSON.parse(line));
  } catch {
    throw new DamagedBackup(fault);
  }
}

/** Gives the rows, and at the end the header. Trust neither until it has ended without throwing. */
export async function* decodeBackup(chunks: AsyncIterable<Buffer>): AsyncGenerator<BackupPart, BackupHeader> {
  const hash = createHash("sha256");
  let header: BackupHeader | undefined;
  let part: BackupPart | undefined;
  let characters = 0;
  let ended = false;
  for await (const line of linesOf(chunks)) {
    if (ended) throw new DamagedBackup("something follows its end");
    if (line.startsWith('{"sha256"')) {
      if (line !== JSON.stringify({ sha256: hash.digest("hex") })) throw new DamagedBackup("its digest differs");
      ended = true;
      continue;
    }
    hash.update(line).update("\n");
    if (!header) header = parseLine(headerSchema, line, `it does not begin as a ${BACKUP_FORMAT} file does`);
    else if (part && line.startsWith("[")) {
      part.rows.push(line);
      characters += line.length;
      if (characters < PART_CHARACTERS) continue;
      yield part;
      [part, characters] = [{ ...part, rows: [] }, 0];
    } else {
      if (part) yield part;
      [part, characters] = [{ ...parseLine(tableSchema, line, "a line cannot be read"), rows: [] }, 0];
    }
  }
  if (!header || !ended) throw new DamagedBackup("it is cut short");
  if (part) yield part;
  return header;
}
