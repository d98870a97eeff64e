import { listTables, quoted } from "@/lib/server/installation/backup/catalogue";
import type { TestDatabase } from "../support/database";

const UUID = "[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}";

/** Whatever could be a secret: an id with or without its dashes, a file's hash, a mark, an account, an amount or a firm. */
const CANDIDATE = new RegExp(
  `${UUID}|[0-9a-f]{64}|[0-9a-f]{32}|(mark|fund)\\d\\dx|6222\\d{12}|(?<![\\d,])\\d{3}\\.37(?!\\d)|示例[^"]{2,10}?(?:公司|事务所)`,
  "g",
);

/** What to type into a record, so that it can be known again in any answer. */
export interface Marks {
  text: string;
  code: string;
  account: string;
  number(): string;
  amount(): string;
  file(sha256: string): string;
}

export interface Secret<Reader> {
  word: string;
  /** For a failure's message. */
  about: string;
  readers: readonly Reader[];
}

/** Remembers who may know what. Ids are taken from the whole database, so a new kind of record needs no mention. */
export async function secretKeeper<Reader>({ runtime: { sql } }: TestDatabase) {
  const tables = (await listTables(sql)).filter(({ name }) => name !== "File");
  const rows = tables.map(({ name }) => `SELECT t::text AS row FROM ${quoted(name)} t`).join(" UNION ALL ");
  const seen = new Set<string>();
  async function newIds() {
    const found = await sql.query<{ row: string }>(rows);
    const ids = new Set(found.rows.flatMap(({ row }) => row.match(new RegExp(UUID, "g")) ?? []));
    return [...ids].filter((id) => !seen.has(id) && seen.add(id));
  }
  await newIds();

  const secrets = new Map<string, Secret<Reader>>();
  let [marked, counted] = [10, 100];

  function add(about: string, readers: readonly Reader[], words: string[]) {
    for (const word of words) secrets.set(word.toLowerCase().replaceAll("-", ""), { word, about, readers });
  }

  /** Every id that `work` stores, and every mark that it is given, is for these readers only. */
  async function during<Result>(about: string, readers: readonly Reader[], work: (marks: Marks) => Promise<Result>) {
    const kept = (word: string) => (add(about, readers, [word]), word);
    const text = kept(`MARK${++marked}X`);
    const result = await work({
      text,
      code: kept(`FUND${marked}X`),
      account: kept(`62220000000000${marked}`),
      number: () => `${text}-${++counted}`,
      amount: () => kept(`${++counted}.37`),
      file: kept,
    });
    add(about, readers, await newIds());
    return result;
  }

  const secretsIn = (text: string) =>
    [...new Set(text.toLowerCase().match(CANDIDATE))].flatMap((word) => secrets.get(word.replaceAll("-", "")) ?? []);

  return { add, during, secretsIn };
}
