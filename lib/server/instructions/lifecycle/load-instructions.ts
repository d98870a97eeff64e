import type { Facts, LoadedFacts } from "@/lib/domain/instructions/checks/all";
import { isTwinOf, type Twin } from "@/lib/domain/instructions/checks/twins";
import type { DebtFacts } from "@/lib/domain/instructions/debts/debt";
import { withCurrent } from "@/lib/domain/instructions/debts/fee-bill";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import { notFound } from "@/lib/domain/platform/refusal";
import type { PersonKey } from "@/lib/domain/platform/signature";
import { verifySignature } from "@/lib/formats/verify-signature";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { STOPPED_KEYS_OF_CHOSEN } from "@/lib/server/agreements/notices/stopped-system-keys";
import type { FundRef } from "@/lib/server/platform/access/funds";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { toJson } from "@/lib/server/platform/database/staged-writes";
import { runtime } from "@/lib/server/platform/runtime";
import type { Write } from "@/lib/server/platform/write";
import { FACTS_OF_I } from "./fact-sources";
import { type FundState, fundStateFrom, fundStatesSql, noticeOf, type StoredFund, termsOf } from "./fund-state";
import { instructionFrom, type InstructionRow, rowOf, ROWS } from "./rows";

/** Where facts are read: inside a write, or outside one for a screen. */
export type Reader = Pick<Write, "tx" | "now" | "actor" | "calendar" | "installationId">;

export async function plainReader(actor: Reader["actor"]): Promise<Reader> {
  const { db, clock, installationId } = await runtime();
  const calendar = await loadCalendar();
  return { tx: db, now: clock.now(), actor, installationId, calendar: async () => calendar };
}

export interface Page {
  instruction: Instruction;
  fund: FundState;
  loaded: LoadedFacts;
}

/** Some instructions with all that deciding on them needs. A write keeps it current as it goes. */
export interface Book {
  pages: Map<string, Page>;
  keys: PersonKey[];
}

interface Loaded {
  items: { row: InstructionRow & { fundId: string }; facts: LoadedFacts }[];
  funds: StoredFund[];
  keys: PersonKey[];
}

const KEY = `k."id", k."personId", k."algorithm", k."publicKey", k."fingerprint", k."status", k."confirmedBy"`;

const loadSql = (source: string): string => `
  WITH chosen AS MATERIALIZED (${source})
  SELECT json_build_object(
    'items', (SELECT coalesce(json_agg(json_build_object('row', i, 'facts', ${FACTS_OF_I})), '[]') FROM chosen i),
    'funds', (${fundStatesSql('ARRAY(SELECT "fundId" FROM chosen)', "$2::timestamptz")}),
    'keys', (SELECT coalesce(json_agg(k), '[]') FROM (
      SELECT ${KEY} FROM "SigningKey" k WHERE k."personId" = $3::uuid AND k."status" = 'active'
      UNION ALL
      SELECT ${KEY} FROM "SigningKey" k WHERE k."fingerprint" = ANY (ARRAY(
        SELECT jsonb_path_query("progress", '$.*[*].signed.keyFingerprint') #>> '{}' FROM chosen
      ))
      UNION ALL ${STOPPED_KEYS_OF_CHOSEN}
    ) k)
  )::text AS json`;

const LOAD_STORED = loadSql(`SELECT * FROM "Instruction" WHERE "id" = ANY ($1::text::uuid[])`);
const LOAD_UNSTORED = loadSql(`SELECT * FROM ${ROWS.replace("$rows", () => "$1::text::jsonb")}`);

async function load(reader: Reader, sql: string, chosen: string): Promise<Book> {
  const loaded = await queryJson<Loaded>(reader.tx, sql, chosen, reader.now.toISOString(), reader.actor?.id ?? null);
  const funds = new Map(loaded.funds.map((fund) => [fund.id, fundStateFrom(fund)]));
  const pages = new Map<string, Page>();
  for (const { row, facts } of loaded.items) {
    const fund = funds.get(row.fundId);
    if (fund) pages.set(row.id, { instruction: instructionFrom(row), fund, loaded: facts });
  }
  return { pages, keys: loaded.keys };
}

/** One round trip, however many instructions. The ids must have been found for the asker. */
export const loadBook = (reader: Reader, ids: string[]): Promise<Book> =>
  load(reader, LOAD_STORED, `{${ids.join(",")}}`);

/** Enough of one file's rows to show that they name one debt. */
const MOST_UNSTORED_RIVALS = 3;

/** The database cannot tell instructions that are not stored about each other. */
function introduceRivals(pages: Iterable<Page>): void {
  const earlier = new Map<string, Page[]>();
  for (const page of pages) {
    for (const debt of page.loaded.debt.debts) {
      const alike = earlier.get(page.fund.id + debt) ?? [];
      for (const { instruction, loaded } of alike) {
        page.loaded.debt.rivals.push({ ...instruction, debts: loaded.debt.debts, doubt: null });
      }
      if (alike.length < MOST_UNSTORED_RIVALS) earlier.set(page.fund.id + debt, [...alike, page]);
    }
  }
}

/** The same for instructions that are not stored, such as one being typed. */
export async function loadUnstoredBook(
  reader: Reader,
  items: { instruction: Instruction; fund: FundRef }[],
): Promise<Book> {
  const book = await load(
    reader,
    LOAD_UNSTORED,
    toJson(items.map(({ instruction, fund }) => rowOf(instruction, fund))),
  );
  introduceRivals(book.pages.values());
  return book;
}

export function pageOf(book: Book, id: string): Page {
  const page = book.pages.get(id);
  if (!page) throw notFound();
  return page;
}

/** Twins inside the book are taken as they are now, since an earlier item of a batch may have sent or released one. */
function currentTwins(book: Book, { instruction, loaded }: Page): Twin[] {
  const twins = loaded.twins.filter(({ id }) => !book.pages.has(id));
  for (const { instruction: other } of book.pages.values()) {
    if (!isTwinOf(instruction, other)) continue;
    const { id, status, content, receivedAt } = other;
    twins.push({ id, status, number: content.number, receivedAt });
  }
  return twins;
}

function currentDebt(book: Book, { loaded: { debt } }: Page): DebtFacts["debt"] {
  return { ...debt, rivals: debt.rivals.map((rival) => ({ ...rival, ...book.pages.get(rival.id)?.instruction })) };
}

export async function factsOf(reader: Reader, book: Book, page: Page): Promise<Facts> {
  const { instruction, fund } = page;
  const termsId = instruction.termsId ?? fund.termsId;
  const noticeInForce = await noticeOf(reader.tx, fund.noticeId);
  return {
    ...page.loaded,
    twins: currentTwins(book, page),
    debt: currentDebt(book, page),
    feeLedger: withCurrent(page.loaded.feeLedger, (id) => book.pages.get(id)?.instruction),
    settlements: page.loaded.settlements.map((other) => ({
      ...other,
      status: book.pages.get(other.id)?.instruction.status ?? other.status,
    })),
    now: reader.now,
    instruction,
    custodianId: fund.custodianId,
    calendar: await reader.calendar(),
    terms: await termsOf(reader.tx, termsId),
    termsId,
    notice: instruction.receivedAt ? await noticeOf(reader.tx, instruction.noticeId) : noticeInForce,
    noticeInForce,
    accounts: fund.accounts,
    keys: book.keys,
    verify: verifySignature,
  };
}
