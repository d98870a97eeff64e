import { zipSync } from "fflate";
import { joinStatements } from "@/lib/domain/cash/statements/join";
import { type KnownAccount, placeStatement } from "@/lib/domain/cash/statements/place-statement";
import type { BankStatement } from "@/lib/domain/cash/statements/statement";
import { groupBy } from "@/lib/domain/platform/group-by";
import { Refusal, refusal } from "@/lib/domain/platform/refusal";
import { looksLikeMessage } from "@/lib/formats/iso20022/decode";
import { statementsOfCamt } from "@/lib/formats/iso20022/statement-of-camt";
import type { Layout, TableError, TableNote } from "@/lib/formats/tables";
import { findHeader } from "@/lib/formats/tables/find-header";
import type { KeptMappings } from "@/lib/formats/tables/map-columns";
import { readSheets } from "@/lib/formats/tables/read-sheets";
import { MAX_ROWS } from "@/lib/formats/tables/sheet";
import { isWorkbookZip, isZip } from "@/lib/formats/zip";
import { unpackZip, type ZipMember, zipTooHeavy } from "@/lib/formats/zip/unpack";
import { faultOf, isDocument, isProse, STATEMENT_ZIP } from "./read-statement-zip";
import { STATEMENT_COLUMNS } from "./statement-columns";
import type { DirectionQuestion } from "./statement-reading";
import { type Part, type SheetContext, statementsOfSheet } from "./statements-of-sheet";

const MAX_LINES = 5 * MAX_ROWS;
const LIMITS = { ...STATEMENT_ZIP, files: 1_000 };

export interface DeskOptions {
  filename: string;
  accounts: KnownAccount[];
  kept?: KeptMappings;
  /** As for one account's statement, through all the files in turn. */
  directions?: string;
}

export interface PlacedStatement {
  accountId: string;
  statement: BankStatement;
  name: string;
  /** The file as it came, if it holds nothing of another account's. Several such files are zipped. */
  original?: Uint8Array;
  directions?: string;
}

export interface DeskStatements {
  placed: PlacedStatement[];
  /** All that could not be placed or read. An account with any such fault is left out whole. */
  errors: TableError[];
  notes: TableNote[];
  questions: DirectionQuestion[];
  /** Of the first table with a fault, or else of the first. */
  layout?: Layout;
}

/** `where` is a file, and its sheet if it has several. */
type FoundPart = Part & { where: string; member: ZipMember; layout?: Layout; isWholeFile?: boolean };

const isArchive = ({ name, bytes }: ZipMember): boolean =>
  isZip(bytes) && !isWorkbookZip(bytes) && !isDocument(name, bytes);

/** A browser sends the files that were chosen together as one zip, and a bank's zip may be among them. */
function membersOf(upload: ZipMember): ZipMember[] {
  if (!isArchive(upload)) return [upload];
  const members: ZipMember[] = [];
  let bytes = 0;
  for (const outer of unpackZip(upload.bytes, LIMITS)) {
    const inner = isArchive(outer) ? unpackZip(outer.bytes, LIMITS) : undefined;
    const added = inner?.map((file) => ({ ...file, name: `${outer.name}/${file.name}`.slice(-200) })) ?? [outer];
    bytes += added.reduce((sum, file) => sum + file.bytes.length, 0);
    if (members.push(...added) > LIMITS.files || bytes > LIMITS.megabytes * 2 ** 20) throw zipTooHeavy(LIMITS);
  }
  return members;
}

const unread = (member: ZipMember, where = member.name): FoundPart => ({
  ...{ where, member, errors: [] },
  notes: [{ line: 1, column: "", code: "STATEMENT_FILE_UNREAD" }],
});

function partsOfCamt(member: ZipMember, accounts: KnownAccount[]): FoundPart[] {
  return statementsOfCamt(member.bytes).map(({ line, statement, errors }) => {
    const placed = placeStatement(accounts, statement.accountNumber, statement.currency);
    const found = { where: member.name, member };
    if (placed.ok) return { ...found, account: placed.value, statement, errors };
    return { ...found, errors: [{ line, column: "Acct", code: placed.code, params: placed.params }] };
  });
}

async function partsOfTables(member: ZipMember, context: Omit<SheetContext, "names">): Promise<FoundPart[]> {
  const sheets = (await readSheets(member.bytes, STATEMENT_COLUMNS)).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw refusal("TABLE_EMPTY");
  const found: FoundPart[] = [];
  for (const sheet of sheets) {
    const where = sheets.length > 1 ? `${member.name} › ${sheet.name}` : member.name;
    const names = [sheet.name, member.name];
    const read =
      !sheet.hidden && (await statementsOfSheet(findHeader([sheet], STATEMENT_COLUMNS), { ...context, names }));
    if (!read || isProse(member.name, read.layout)) found.push(unread(member, where));
    else {
      const notes = (part: Part, index: number): TableNote[] => [
        ...(index === 0 ? read.notes : []),
        ...(part.notes ?? []),
      ];
      found.push(
        ...read.parts.map((part, index) => ({
          ...part,
          where,
          member,
          layout: read.layout,
          notes: notes(part, index),
        })),
      );
    }
  }
  return found;
}

async function partsOf(member: ZipMember, context: Omit<SheetContext, "names">): Promise<FoundPart[]> {
  if (isDocument(member.name, member.bytes)) return [unread(member)];
  try {
    if (isArchive(member)) throw refusal("TABLE_IN_ZIP");
    const parts = looksLikeMessage(member.bytes)
      ? partsOfCamt(member, context.accounts)
      : await partsOfTables(member, context);
    const isWholeFile = parts.every(({ account }) => account && account === parts[0]?.account);
    return parts.map((part) => ({ ...part, isWholeFile }));
  } catch (error) {
    return [{ where: member.name, member, errors: [faultOf(error)] }];
  }
}

/** Its folders and the zip around it are the desk's own business. */
const ownNameOf = ({ name }: ZipMember): string => name.split("/").at(-1) || name;

function joined({ id, currency }: KnownAccount, parts: FoundPart[]): PlacedStatement | TableError {
  const statements = parts.flatMap(({ statement }) => statement ?? []);
  const { apartOn, ...statement } = joinStatements(statements, false);
  const at = { file: parts[0]?.where, line: 1, column: "" };
  if (apartOn) return { ...at, code: "ZIP_PARTS_APART", params: { date: apartOn } };
  if (statement.entries.length > MAX_ROWS) return { ...at, code: "TABLE_TOO_MANY_ROWS", params: { max: MAX_ROWS } };
  const members = [...new Set(parts.map(({ member }) => member))];
  const [name = "", another] = members.map(ownNameOf);
  const files = Object.fromEntries(members.map((member, index) => [`${index + 1}-${ownNameOf(member)}`, member.bytes]));
  const isOwn = parts.every(({ isWholeFile }) => isWholeFile);
  return {
    ...{ accountId: id, statement: { ...statement, currency }, name: another && isOwn ? `${name}.zip` : name },
    original: !isOwn ? undefined : another ? zipSync(files) : members[0]?.bytes,
    directions: parts.flatMap(({ directions }) => directions ?? []).join("") || undefined,
  };
}

/** Many accounts' statements: in a zip, a camt.053, a workbook with a sheet for each, or one table of them all. */
export async function readDeskStatements(bytes: Uint8Array, options: DeskOptions): Promise<DeskStatements> {
  const { filename, accounts, kept, directions } = options;
  let asked = 0;
  const takeAnswers = (count: number): string | undefined =>
    directions?.startsWith("*") ? directions : directions?.slice(asked, (asked += count));
  const parts: FoundPart[] = [];
  let lines = 0;
  for (const member of membersOf({ name: filename, bytes })) {
    const found = await partsOf(member, { accounts, kept, takeAnswers });
    lines += found.reduce((count, { statement }) => count + (statement?.entries.length ?? 0), 0);
    if (lines > MAX_LINES) throw new Refusal("too-large", "TABLE_TOO_MANY_ROWS", { params: { max: MAX_LINES } });
    parts.push(...found);
  }
  if (parts.length === 0) throw refusal("ZIP_NO_STATEMENT");

  const inFiles = <Found>(of: (part: FoundPart) => Found[] | undefined): Found[] =>
    parts.flatMap((part) => {
      const file = part.account && !part.isWholeFile ? `${part.where} (${part.account.fundCode})` : part.where;
      return (of(part) ?? []).map((found) => ({ ...found, file }));
    });
  const outcomes = [...groupBy(parts, ({ account }) => account)].flatMap(([account, own]) =>
    account && own.every(({ errors }) => errors.length === 0) ? joined(account, own) : [],
  );
  return {
    placed: outcomes.filter((outcome) => "statement" in outcome),
    errors: [...inFiles(({ errors }) => errors), ...outcomes.filter((outcome) => "code" in outcome)],
    notes: parts.flatMap(({ notes = [], where: file }) => notes.map((note) => ({ ...note, file }))),
    questions: inFiles(({ questions }) => questions),
    layout: (parts.find(({ layout, errors }) => layout && errors.length > 0) ?? parts.find(({ layout }) => layout))
      ?.layout,
  };
}
