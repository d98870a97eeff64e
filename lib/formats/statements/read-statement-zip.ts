import { mayBeAccount, whyNotOf } from "@/lib/domain/cash/statements/of-account";
import { joinStatements } from "@/lib/domain/cash/statements/join";
import { isRefusal, refusal } from "@/lib/domain/platform/refusal";
import { mediaTypeOf } from "@/lib/formats/file-type";
import { looksLikeMessage } from "@/lib/formats/iso20022/decode";
import { statementOfCamt } from "@/lib/formats/iso20022/statement-of-camt";
import type { Layout, TableError } from "@/lib/formats/tables";
import { MAX_ROWS, MAX_UNPACKED_MEGABYTES, tooManyRows } from "@/lib/formats/tables/sheet";
import { isWorkbookZip, isZip } from "@/lib/formats/zip";
import { unpackZip } from "@/lib/formats/zip/unpack";
import { readStatementTable } from "./read-statement-table";
import type { ReadStatement, StatementOptions } from "./statement-reading";

export const STATEMENT_ZIP = { files: 400, megabytes: MAX_UNPACKED_MEGABYTES };

type Member = ReadStatement & { file: string };

export const isDocument = (file: string, bytes: Uint8Array): boolean =>
  /pdf|image/.test(mediaTypeOf(bytes)) || /\.(?:ofd|docx?|sig|p7[sb]|md5)$/i.test(file);

export const isProse = (file: string, layout?: Layout): boolean =>
  /\.txt$/i.test(file) && !layout?.mapping.some(Boolean) && (layout?.headings.length ?? 0) < 3;

/** One file's refusal, as a fault of the zip that holds it. */
export function faultOf(error: unknown): TableError {
  if (!isRefusal(error)) throw error;
  const { code, details } = error;
  return { line: Number(details.params?.line ?? 1), column: "", code, params: details.params };
}

/** Undefined for what is plainly no statement, such as a receipt or a note. */
async function readMember(file: string, bytes: Uint8Array, options: StatementOptions): Promise<Member | undefined> {
  if (isDocument(file, bytes)) return undefined;
  const { usual: currency, number } = options;
  try {
    if (isZip(bytes) && !isWorkbookZip(bytes)) throw refusal("TABLE_IN_ZIP");
    if (looksLikeMessage(bytes)) return { file, ...statementOfCamt(bytes, number ? { number, currency } : undefined) };
    const read = await readStatementTable(bytes, options);
    // A day without movements is exported too.
    const errors = read.errors.filter(({ code }) => code !== "TABLE_NO_ROWS");
    return isProse(file, read.layout) ? undefined : { file, ...read, errors };
  } catch (error) {
    return { file, statement: { currency, entries: [], closings: {} }, errors: [faultOf(error)] };
  }
}

/** The statements of one account in a zip: the wanted one if it is there, or else the first with entries. */
export async function readStatementZip(bytes: Uint8Array, options: StatementOptions): Promise<ReadStatement> {
  const [members, unread]: [Member[], string[]] = [[], []];
  let { directions } = options;
  for (const { name: file, bytes: content } of unpackZip(bytes, STATEMENT_ZIP)) {
    const member = await readMember(file, content, { ...options, directions });
    if (member) members.push(member);
    else unread.push(file);
    if (members.reduce((count, { statement }) => count + statement.entries.length, 0) > 5 * MAX_ROWS)
      throw tooManyRows();
    if (!directions?.startsWith("*")) directions = directions?.slice(member?.questions?.length ?? 0);
  }
  const { number, usual } = options;
  const named = members.filter(({ statement }) => statement.accountNumber);
  const wanted = named.find(({ statement }) => number && !whyNotOf(statement, { number, currency: usual }));
  const first = wanted ?? named.find(({ statement }) => statement.entries.length > 0) ?? named[0] ?? members[0];
  if (!first) throw refusal("ZIP_NO_STATEMENT");
  const account = (wanted ? number : first.statement.accountNumber) ?? "";
  const isOther = ({ statement: { accountNumber, currency } }: Member): boolean =>
    accountNumber ? !mayBeAccount(accountNumber, account) || currency !== first.statement.currency : false;
  const [others, own] = [members.filter(isOther), members.filter((member) => !isOther(member))];
  const otherAccounts = [
    ...others.map(({ statement }) => `${statement.accountNumber} ${statement.currency}`),
    ...members.flatMap((member) => member.otherAccounts ?? []),
  ];

  const isDoubtful = ({ statement, errors }: Member): boolean =>
    errors.length === 0 &&
    !statement.accountNumber &&
    statement.entries.length > 0 &&
    (otherAccounts.length > 0 || statement.currency !== first.statement.currency);
  const inFile = <Found>(file: string, found: Found[] = []): Found[] => found.map((each) => ({ ...each, file }));
  const errors = own.flatMap((member) =>
    inFile(member.file, isDoubtful(member) ? [{ line: 1, column: "", code: "ZIP_WHOSE_STATEMENT" }] : member.errors),
  );
  const parts = own.map((member) => member.statement);
  const { apartOn, ...joined } = joinStatements(
    parts,
    parts.some(({ accountNumber }) => !accountNumber),
  );
  if (joined.entries.length > MAX_ROWS) throw tooManyRows();
  if (apartOn && errors.length === 0)
    errors.push({ line: 1, column: "", code: "ZIP_PARTS_APART", params: { date: apartOn } });
  const statement = { ...first.statement, ...joined };
  const skipped =
    unread.length > 0
      ? [{ line: 1, column: "", code: "ZIP_FILES_UNREAD", params: { names: unread.slice(0, 12).join(", ") } }]
      : [];
  return {
    statement: errors.length > 0 ? { ...statement, entries: [], closings: {} } : statement,
    otherAccounts: [...new Set(otherAccounts)],
    holdsMore: unread.length > 0 || others.length > 0,
    errors,
    notes: [...own.flatMap(({ file, notes }) => inFile(file, notes)), ...skipped],
    // Another account's questions keep their places, since answers are given by place.
    questions: members.flatMap(({ file, questions }) => inFile(file, questions)),
    layout: (own.find((member) => member.layout && member.errors.length > 0) ?? own.find(({ layout }) => layout))
      ?.layout,
  };
}
