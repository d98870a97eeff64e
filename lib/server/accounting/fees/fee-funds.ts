import type { Spell } from "@/lib/domain/accounting/exceptions/spell";
import type { AccrualBasis } from "@/lib/domain/accounting/fees/fee-sheet";
import { type MonthFigures, NO_FIGURES } from "@/lib/domain/accounting/fees/month-figures";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { type AccruedMonth, billOf, type FeeLedger } from "@/lib/domain/instructions/debts/fee-bill";
import { firstDayOf, lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import { type FeeContent, feeContentOf, type KeptConfirmation } from "@/lib/domain/instructions/debts/fee-payment";
import type { Payee } from "@/lib/domain/platform/banks/payee";
import { groupBy } from "@/lib/domain/platform/group-by";
import { FEE_TYPES, type FeeType } from "@/lib/domain/platform/instruction-types";
import { notFound } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { sidePocketsOf } from "@/lib/server/accounting/exceptions/side-pockets";
import { suspensionsOf } from "@/lib/server/accounting/exceptions/suspensions";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { inForceAt } from "@/lib/server/agreements/lists/notified-account";
import { noticeInForceSql } from "@/lib/server/agreements/notices/notice-of";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import type { FeeBook } from "@/lib/server/generated/prisma/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";
import { feeLedgerSql } from "./fact-source";

/** Further back than any closure of the markets. */
const LONGEST_HOLIDAY_DAYS = 31;

export interface StoredMonth extends AccruedMonth {
  fundId: string;
  type: FeeType;
  payBy: string;
  waitsFor: "valuations" | "account" | "confirmation" | null;
  confirmations: KeptConfirmation[];
}

export type StoredFigures = MonthFigures & { type: FeeType; month: string };

/** A fund whose fees have begun, with all that they rest on except its valuations. */
export interface FeeFund {
  id: string;
  code: string;
  name: string;
  termsId: string;
  terms: Terms;
  versions: AccrualBasis["versions"];
  /** Of the notice in force. */
  signerTiers: NoticeContent["signerTiers"];
  book: FeeBook;
  calendarVersion: number;
  ledgers: Record<FeeType, Omit<FeeLedger, "months"> & { months: StoredMonth[] }>;
  figures: StoredFigures[];
  payees: Partial<Record<FeeType, Payee>>;
}

type Loaded = Omit<FeeFund, "terms" | "versions" | "payees"> & {
  versions: { at: string; id: string }[];
  paysYuan: boolean;
};

const LOAD = `
  SELECT coalesce(json_agg(json_build_object(
    'id', f."id", 'code', f."code", 'name', f."name", 'termsId', f."termsId", 'book', b,
    'calendarVersion', (SELECT "calendarVersion" FROM "Installation"),
    'signerTiers', coalesce((SELECT t."content" -> 'signerTiers' FROM "Notice" t
      WHERE t."id" = (${noticeInForceSql('f."id"', "$2::timestamptz")})), '[]'),
    'paysYuan', EXISTS (SELECT FROM "Account" a WHERE a."fundId" = f."id" AND a."currency" = 'CNY' AND a."kind" = 'CUSTODY'),
    'versions', (SELECT json_agg(json_build_object('at', v."effectiveAt", 'id', v."id") ORDER BY v."version")
      FROM "TermsVersion" v WHERE v."fundId" = f."id"),
    'figures', (SELECT coalesce(json_agg(json_build_object('type', g."type", 'month', g."month",
      'manager', g."manager"::text, 'custodian', g."custodian"::text, 'agreed', g."agreed"::text)), '[]')
      FROM "FeeFigure" g WHERE g."fundId" = f."id"),
    'ledgers', json_build_object(${FEE_TYPES.map((type) => `'${type}', (${feeLedgerSql('f."id"', `'${type}'`)})`).join(", ")})
  ) ORDER BY f."code"), '[]')::text AS json
  FROM "Fund" f JOIN "FeeBook" b ON b."fundId" = f."id" WHERE f."id" = ANY ($1::text::uuid[])`;

/** At most three round trips, however many funds. */
export async function loadFeeFunds({ tx, now }: Pick<Reader, "tx" | "now">, fundIds: string[]): Promise<FeeFund[]> {
  const loaded = await queryJson<Loaded[]>(tx, LOAD, sqlArray(fundIds), now.toISOString());
  const where = { fundId: { in: fundIds }, kind: "ACCOUNT", ...inForceAt(now) } as const;
  const accounts = groupBy(
    await tx.listEntry.findMany({ where, select: { fundId: true, item: true } }),
    ({ fundId }) => fundId,
  );
  const termsWithId = await termsOfEach(
    tx,
    loaded.flatMap(({ versions }) => versions.map(({ id }) => id)),
  );
  return loaded.flatMap(({ paysYuan, ...fund }) => {
    const versions = fund.versions.map(({ at, id }) => ({
      from: beijingDate(new Date(at)),
      terms: termsWithId(id),
    }));
    const items = (accounts.get(fund.id) ?? []).map(({ item }) => item as Payee & { purpose: string });
    const payees = paysYuan ? Object.fromEntries(items.map((item) => [item.purpose, item])) : {};
    return versions.slice(-1).map(({ terms }) => ({ ...fund, terms, versions, payees }));
  });
}

export async function loadFeeFund(reader: Pick<Reader, "tx" | "now">, fundId: string): Promise<FeeFund> {
  const [fund] = await loadFeeFunds(reader, [fundId]);
  if (!fund) throw notFound();
  return fund;
}

/** The earliest day that a month's fees may rest on: before a holiday, and any suspensions that run into it. */
const earliestBaseDay = (month: string, suspensions: Spell[] = []): string =>
  suspensions.reduceRight(
    (earliest, { from, until }) => {
      const before = addDays(from, -LONGEST_HOLIDAY_DAYS);
      return before < earliest && (until === null || until > earliest) ? before : earliest;
    },
    addDays(firstDayOf(month), -LONGEST_HOLIDAY_DAYS),
  );

/** Each fund's basis for the months from its own `from` to `to`. More funds take no more round trips. */
export async function loadBases<T extends { fund: FeeFund; from: string }>(
  reader: Reader,
  wanted: T[],
  to: string,
): Promise<(T & { basis: AccrualBasis })[]> {
  const fundIds = wanted.map(({ fund }) => fund.id);
  const [suspended, pockets] = [await suspensionsOf(reader.tx, fundIds), await sidePocketsOf(reader.tx, fundIds)];
  const spans = wanted.map(({ fund, from }) => ({
    fundId: fund.id,
    date: { gte: earliestBaseDay(from, suspended.get(fund.id)), lte: lastDayOf(to) },
  }));
  const rows = await reader.tx.valuation.findMany({
    where: { OR: spans },
    select: { fundId: true, date: true, agreed: true },
  });
  const byFund = groupBy(rows, ({ fundId }) => fundId);
  const calendar = await calendarOf(reader);
  return wanted.map((item) => {
    const { id, terms, versions, book } = item.fund;
    const agreed = new Map(
      (byFund.get(id) ?? []).flatMap((row) => (row.agreed ? [[row.date, row.agreed] as const] : [])),
    );
    const exceptions = { suspensions: suspended.get(id), sidePockets: pockets.get(id) };
    return { ...item, basis: { calendar, terms, versions, valuedFrom: book.valuedFrom, agreed, ...exceptions } };
  });
}

export const figuresFor = ({ figures }: Pick<FeeFund, "figures">, type: FeeType, month: string): MonthFigures =>
  figures.find((one) => one.type === type && one.month === month) ?? NO_FIGURES;

/** What would be paid for a month now. Only instructions that both sides know of are counted as attempts. */
export function contentFor(installation: string, fund: FeeFund, type: FeeType, month: string): FeeContent | null {
  const ledger = fund.ledgers[type];
  const attempt = ledger.payments.filter(({ period, sent }) => period === month && sent).length + 1;
  const authority = { termsId: fund.termsId, clause: fund.terms.clauses.fees };
  const identity = { installation, fundCode: fund.code, type, month, attempt, authority };
  return feeContentOf(identity, billOf(ledger, month), fund.payees[type]);
}
