import { subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import type { FactName } from "@/lib/domain/agreements/limits/vocabulary";
import { fieldProblems } from "@/lib/domain/platform/parse";
import { beijingDate } from "@/lib/domain/platform/time";
import {
  type FactChanges,
  type FactItem,
  factItemSchema,
  fundSubject,
  isSameValue,
} from "@/lib/domain/supervision/facts/stated-facts";
import { codeOf, readText, type TableRow } from "@/lib/formats/tables";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import type { ImportKind } from "@/lib/server/platform/files/import-kind";
import { readUpload, type Upload, type UploadedTable } from "@/lib/server/platform/files/read-upload";
import { db, now } from "@/lib/server/platform/runtime";
import { POOL_KEEPERS } from "./enter-pools";
import {
  CODE_COLUMN,
  FACT_COLUMNS,
  FACT_READERS,
  type FactColumn,
  NAME_COLUMN,
  readIssueAmount,
  readSecurityCode,
} from "./fact-columns";
import { countFacts, FACT_KEEPERS, newIn } from "./state-facts";

/** The line with which a vendor signs its export. */
const isCredit = ({ cells }: TableRow<never>): boolean =>
  cells.some((cell) => typeof cell === "string" && /^\s*(?:数据|资料)来源/.test(cell));

function readItem(row: TableRow<FactColumn>): FactItem | undefined {
  const facts: FactChanges = {};
  for (const [fact, read] of FACT_READERS) {
    const value = row.heading(fact) && row.optional(fact, read);
    if (value !== undefined) facts[fact] = value;
  }
  const issued = facts.issueSize ?? row.optional("issueAmount", readIssueAmount);
  if (issued !== undefined) facts.issueSize = issued;
  const [code, party] = [row.optional("code", readSecurityCode), row.optional("party", readText)];
  const [subject, name] = [code ?? party, row.optional("name", readText)];
  const fundCode = subject ? undefined : row.optional("fundCode", codeOf(6));
  if (row.refusals > 0) return undefined;
  const read = factItemSchema.safeParse({ subject, fundCode, name, facts }, { reportInput: true });
  for (const { field, code: problem, params } of read.error ? fieldProblems(read.error) : []) {
    const [part, fact] = field.split(".");
    row.refuse((fact ?? (part === "subject" ? "code" : part)) as FactColumn, problem, params);
  }
  return read.data;
}

/** One item for each subject. Rows about the same one are joined, unless they disagree. */
export async function readFacts(
  upload: Upload,
  isOwnFund: (code: string) => boolean,
): Promise<UploadedTable<FactItem>> {
  const seen = new Map<string, { item: FactItem; line: number }>();
  const table = await readUpload(upload, FACT_COLUMNS, (row) => {
    const item = isCredit(row) ? undefined : readItem(row);
    if (!item || Object.keys(item.facts).length === 0) return undefined;
    const { fundCode, subject = "", facts } = item;
    if (fundCode && !isOwnFund(fundCode)) return void row.refuse("fundCode", "FACT_FUND_UNKNOWN", { fundCode });
    const key = fundCode ? fundSubject(fundCode) : subjectKey(subject);
    const earlier = seen.get(key);
    if (!earlier) return seen.set(key, { item, line: row.line }) && item;
    for (const fact of Object.keys(facts) as FactName[]) {
      if (!isSameValue((earlier.item.facts[fact] ??= facts[fact]), facts[fact]))
        row.refuse(fact, "FACT_ROWS_DISAGREE", { line: earlier.line });
    }
    return undefined;
  });
  const { mapping, line, headings } = table.layout;
  if (!mapping.some((key) => key === "code" || key === "party" || key === "fundCode")) {
    const [name] = CODE_COLUMN.names;
    return { ...table, errors: [{ line, column: name, field: "code", code: "COLUMN_MISSING", params: { name } }] };
  }
  // The usual note speaks of yuan, and a column here may be of shares.
  for (const note of table.notes)
    if (note.code === "COLUMN_SCALED") Object.assign(note, { code: "FACT_COLUMN_SCALED" });
  const unread = headings.filter((heading, at) => heading && !mapping[at] && heading !== "序号");
  if (unread.length > 0)
    table.notes.push({ line, column: "", code: "FACT_COLUMNS_UNREAD", params: { names: unread.join(", ") } });
  return table;
}

/** Its `rows` are the `items` of POST /facts, and `changes` counts what is new against today. */
export const factImport: ImportKind = {
  name: "facts",
  roles: FACT_KEEPERS,
  columns: FACT_COLUMNS,
  async preview(actor, upload) {
    const ids = new Map((await listOpenFunds(actor)).map(({ code, id }) => [code, id]));
    const { rows, errors, notes, layout } = await readFacts(upload, (code) => ids.has(code));
    const statements = rows.map(({ subject = "", fundCode, facts }) => ({
      subject: fundCode ? fundSubject(ids.get(fundCode) ?? "") : subjectKey(subject),
      facts,
    }));
    const changed = await newIn(db(), actor, beijingDate(now()), statements);
    return { layout, notes, errors, rows, changes: { subjects: changed.length, facts: countFacts(changed) } };
  },
};

const POOL_COLUMNS = [{ ...CODE_COLUMN, required: true }, NAME_COLUMN];

export const readPool = (upload: Upload): Promise<UploadedTable<string>> =>
  readUpload<"code" | "name", string>(upload, POOL_COLUMNS, (row) =>
    isCredit(row) ? undefined : row.required("code", readSecurityCode),
  );

/** Its `rows` are the `codes` of POST /pools. */
export const poolImport: ImportKind = {
  name: "pool",
  roles: POOL_KEEPERS,
  columns: POOL_COLUMNS,
  async preview(_actor, upload) {
    const { rows, errors, notes, layout } = await readPool(upload);
    return { layout, notes, errors, rows: [...new Set(rows)] };
  },
};
