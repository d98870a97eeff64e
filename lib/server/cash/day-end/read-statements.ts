import { z } from "zod";
import type { KnownAccount } from "@/lib/domain/cash/statements/place-statement";
import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import { text } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import type { DeskStatements, PlacedStatement } from "@/lib/formats/statements/read-desk-statements";
import { datesOf } from "@/lib/server/cash/statements/add-statement";
import { statementImport, statementQuerySchema } from "@/lib/server/cash/statements/import-statement";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { keptFunds, RUNNING } from "@/lib/server/platform/access/funds";
import { keptMappings } from "@/lib/server/platform/files/mappings";
import { readInThread } from "@/lib/server/platform/files/reading/read-file";
import { db, now } from "@/lib/server/platform/runtime";
import { bankBalancesWhere } from "./day-figures";
import { type DeskAccount, listDeskAccounts } from "./desk-accounts";

export const DESK_STATEMENTS = "statements";

export const deskUploadSchema = z.object({ filename: text(255), directions: statementQuerySchema.shape.directions });

export interface RoutedStatement extends PlacedStatement {
  account: DeskAccount;
  /** Oldest first. */
  dates: string[];
  /** The bank's recent balances, as they are before this statement. */
  knownClosings: Record<string, bigint>;
}

const RECENT_CLOSINGS = `
  SELECT coalesce(json_agg(json_build_object('id', a."id", 'date', b."date", 'closing', b."closing"::text)), '[]')::text AS json
  FROM "Account" a, LATERAL (${bankBalancesWhere("true")} LIMIT 40) b WHERE a."id" = ANY ($1::text::uuid[])`;

async function withClosings(accounts: DeskAccount[]): Promise<KnownAccount[]> {
  type Closing = Record<"id" | "date" | "closing", string>;
  const found = await queryJson<Closing[]>(db(), RECENT_CLOSINGS, sqlArray(accounts.map(({ id }) => id)));
  const byAccount = groupBy(found.toReversed(), ({ id }) => id);
  return accounts.map(({ id, number, currency, fund, closedOn }) => ({
    ...{ id, number, currency, fundCode: fund.code, isClosed: closedOn !== null },
    closings: Object.fromEntries(byAccount.get(id)?.map(({ date, closing }) => [date, BigInt(closing)]) ?? []),
  }));
}

/** Reads an upload of many statements, and gives each to the one of this custodian's accounts that it names. */
export async function readDeskUpload(
  actor: Actor,
  { bytes, filename, directions }: z.output<typeof deskUploadSchema> & { bytes: Uint8Array },
): Promise<Omit<DeskStatements, "placed"> & { routed: RoutedStatement[] }> {
  const [own, ...mappings] = await Promise.all([
    listDeskAccounts(actor, { ...RUNNING, ...keptFunds(actor) }),
    keptMappings(actor, DESK_STATEMENTS),
    keptMappings(actor, statementImport.name),
  ]);
  const accounts = await withClosings(own);
  const kept = Object.assign({}, ...mappings);
  const { placed, ...read } = await readInThread("deskStatements", bytes, { filename, accounts, kept, directions });
  const [byAccount, today] = [new Map(placed.map((each) => [each.accountId, each])), beijingDate(now())];
  const routed = own.flatMap((account, index): RoutedStatement[] => {
    const found = byAccount.get(account.id);
    if (!found) return [];
    const [dates, { opened }] = [datesOf(found.statement), account];
    const date = dates.find((day) => day < opened || day > today);
    if (!date) return [{ ...found, account, dates, knownClosings: accounts[index]?.closings ?? {} }];
    const file = `${found.name} (${account.fund.code})`;
    read.errors.push({ file, line: 1, column: "", code: "STATEMENT_DATE", params: { date, opened, today } });
    return [];
  });
  return { ...read, routed };
}
