// Copies of the demo's rows, made inside the database. They have no log entries, so they are fit only for timing.
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import type { Runtime } from "@/lib/server/platform/runtime";
import { DEMO_DAY } from "../instance";

const PER_DAY = 1_000;
const PAYEES = 4_999;

export const bulkFundCode = (index: number): string => `B${String(index).padStart(5, "0")}`;
export const bulkPayee = (index: number): string =>
  `示例${String.fromCodePoint(0x4e00 + (index % PAYEES))}丰证券有限公司`;

const MODEL_FUND = `(SELECT "id" FROM "Fund" WHERE "code" = 'DEMO01')`;
const FUND_ID = `md5('fund' || n)::uuid`;
const TERMS_ID = `md5('terms' || n)::uuid`;
const FUND_CODE = `'B' || lpad(n::text, 5, '0')`;

/** A copy for each new fund of what the model fund has in `table`. */
const copyRows = (table: string, funds: number, changes: string, model = `r."fundId" = ${MODEL_FUND}`): string => `
  INSERT INTO "${table}" SELECT copy.* FROM "${table}" r, generate_series(0, ${funds - 1}) n,
    jsonb_populate_record(r, jsonb_build_object('fundId', ${FUND_ID}, ${changes})) copy
  WHERE ${model};`;

/** Funds like DEMO01, with its terms, notice and lists. */
export async function loadFunds({ sql }: Runtime, count: number): Promise<void> {
  const newId = `'id', gen_random_uuid()`;
  await sql.exec(`
    INSERT INTO "Log" ("id", "kind", "frontier") SELECT ${FUND_ID}, 'fund', '' FROM generate_series(0, ${count - 1}) n;
    ${copyRows("Fund", count, `'id', ${FUND_ID}, 'code', ${FUND_CODE}, 'termsId', NULL`, `r."id" = ${MODEL_FUND}`)}
    ${copyRows("TermsVersion", count, `'id', ${TERMS_ID}`, `r."id" = (SELECT "termsId" FROM "Fund" WHERE "code" = 'DEMO01')`)}
    UPDATE "Fund" SET "termsId" = ${TERMS_ID} FROM generate_series(0, ${count - 1}) n WHERE "id" = ${FUND_ID};
    ${copyRows("Account", count, `${newId}, 'held', 0, 'number', r."number" || n`, `r."fundId" = ${MODEL_FUND} AND r."isMain"`)}
    ${copyRows("NoticeFund", count, `'rank', r."rank"`)}
    ${copyRows("ListEntry", count, newId)}`);
}

/** Gives those funds last month's valuations, with its fees still to be worked out. */
export async function loadValuations({ sql }: Runtime, funds: number): Promise<void> {
  const lastMonth = monthBefore(monthOf(DEMO_DAY));
  await sql.exec(`
    ${copyRows("Valuation", funds, `'date', r."date"`)}
    ${copyRows("FeeBook", funds, `'termsId', ${TERMS_ID}, 'nextMonth', '${lastMonth}'`)}
    ANALYZE`);
}

export const SECURITIES = 5_000;
export const HOLDINGS = 500;

/** Of every twenty securities, seventeen are stocks, two are bonds and one is asset-backed. */
export const bulkSecurity = (index: number): { code: string; class: string } => ({
  code: `${600_000 + index}.SH`,
  class: index % 20 < 17 ? "stock" : index % 20 < 19 ? "bond" : "abs",
});

/** Gives those funds DEMO04's terms and a table each on the custodian's books. One in fifty breaks a limit. */
export async function loadHoldings({ sql }: Runtime, funds: number): Promise<void> {
  const [eachFund, termsId] = [`generate_series(0, ${funds - 1}) n`, `md5('limits' || n)::uuid`];
  const day = `${FUND_ID}, 'custodian', '${DEMO_DAY}', 1`;
  const entered = `'', (SELECT "id" FROM "Person" WHERE "username" = 'clerk'), now()`;
  const lines = (count: number, more: string): string => `(
    SELECT jsonb_agg(jsonb_build_object('code', (600000 + s)::text, 'exchange', 'SH', 'name', '示例' || s,
      'class', CASE WHEN s % 20 < 17 THEN 'stock' WHEN s % 20 < 19 THEN 'bond' ELSE 'abs' END,
      'quantity', (90000 + s)::text, 'value', (CASE WHEN k = 1 AND n % 50 = 0 THEN 105000000 ELSE 1800000 + s * 7 + n END) || '.25') || '${more}')
    FROM generate_series(1, ${count}) k, LATERAL (SELECT (n * 37 + k * 7) % ${SECURITIES} AS s) picked)`;
  const cash = { code: "1002", name: "银行存款", class: "cash", quantity: null, value: "90000000.00" };
  await sql.exec(`
    ${copyRows("TermsVersion", funds, `'id', ${termsId}, 'version', 1000`, `r."id" = (SELECT "termsId" FROM "Fund" WHERE "code" = 'DEMO04')`)}
    UPDATE "Fund" SET "termsId" = ${termsId} FROM ${eachFund} WHERE "id" = ${FUND_ID};
    INSERT INTO "HoldingsTable" ("id", "fundId", "side", "date", "version", "totalAssets", "liabilities", "netAssets", "holdings",
      "digest", "importedById", "importedAt")
    SELECT gen_random_uuid(), ${day}, '1000000000.00', '0.00', '1000000000.00',
      ${lines(HOLDINGS - 1, "{}")} || '${JSON.stringify(cash)}', ${entered} FROM ${eachFund};
    INSERT INTO "TradeTable" ("id", "fundId", "side", "date", "version", "trades", "digest", "importedById", "importedAt")
    SELECT gen_random_uuid(), ${day}, ${lines(20, '{"action": "buy"}')}, ${entered} FROM ${eachFund};
    ANALYZE`);
}

const copyInstructions = (from: number, to: number, funds: number): string => `
  WITH model AS MATERIALIZED (
    SELECT DISTINCT ON ("status") * FROM "Instruction"
    WHERE "fundId" = ${MODEL_FUND} AND "type" = 'OTHER' AND "status" IN ('EXECUTED', 'RECEIVED') ORDER BY "status", "createdAt" DESC
  ), varied AS (
    SELECT md5('instruction' || k)::uuid AS "id", k % ${funds} AS n, make_interval(days => k / ${PER_DAY}) AS age,
      CASE WHEN k < ${PER_DAY / 2} THEN 'RECEIVED' ELSE 'EXECUTED' END AS "status", 100000 + k AS "amount",
      to_char(date '${DEMO_DAY}' - k / ${PER_DAY}, 'YYYY-MM-DD') AS "payDate", 'HK' || (10000000 + k) AS "number",
      '示例' || chr(19968 + k % ${PAYEES}) || '丰证券有限公司' AS "payeeName", (6222000000000000 + k % ${PAYEES} * 104729::bigint)::text AS "payeeAccount",
      (ARRAY['交易佣金', '信息披露费', '审计费', '律师费', '账户维护费'])[k % 5 + 1] AS "purpose"
    FROM generate_series(${from}, ${to - 1}) k
  )
  INSERT INTO "Instruction" ("id", "fundId", "managerId", "custodianId", "number", "channel", "origin", "content", "digest",
    "type", "currency", "amount", "payeeName", "payeeAccount", "purpose", "status", "version", "payDate", "deadline", "dueAt",
    "late", "noticeId", "termsId", "progress", "createdAt", "updatedAt", "receivedAt", "releasedAt", "executedAt")
  SELECT v."id", ${FUND_ID}, m."managerId", m."custodianId", v."number", m."channel", m."origin",
    m."content" || jsonb_build_object('id', v."id", 'number', v."number", 'fundCode', ${FUND_CODE}, 'payDate', v."payDate",
      'amount', (v."amount" / 100.0)::numeric(20, 2)::text, 'purpose', v."purpose",
      'payee', (m."content" -> 'payee') || jsonb_build_object('name', v."payeeName", 'account', v."payeeAccount")),
    m."digest", m."type", m."currency", v."amount", v."payeeName", v."payeeAccount", v."purpose", m."status", m."version",
    v."payDate", m."deadline" - age, m."dueAt" - age, m."late", m."noticeId", ${TERMS_ID}, m."progress", m."createdAt" - age,
    m."updatedAt" - age, m."receivedAt" - age, m."releasedAt" - age, m."executedAt" - age
  FROM varied v JOIN model m USING ("status")`;

/** Instructions `from` to `to`, counted back in time from today. The first 500 wait in the custodian's queue. */
export async function loadInstructions({ sql }: Runtime, from: number, to: number, funds: number): Promise<void> {
  const middle = Math.floor((from + to) / 2);
  const { rows } = await sql.query(`SELECT pg_get_indexdef('"InstructionText_grams"'::regclass) AS "definition"`);
  await sql.exec(`DROP INDEX "InstructionText_grams"`);
  await Promise.all([sql.exec(copyInstructions(from, middle, funds)), sql.exec(copyInstructions(middle, to, funds))]);
  await Promise.all([
    sql.exec(`SET LOCAL maintenance_work_mem = '1GB'; ${(rows[0] as { definition: string }).definition}`),
    sql.exec(`VACUUM "Instruction"`),
  ]);
  await sql.exec("ANALYZE; CHECKPOINT");
}
