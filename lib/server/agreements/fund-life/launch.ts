import { minorIn } from "@/lib/domain/agreements/fund-life/claims";
import { LAUNCH } from "@/lib/domain/agreements/fund-life/kinds";
import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { dutiesOf } from "@/lib/domain/agreements/terms/terms";
import { identityKey } from "@/lib/domain/platform/identity-key";
import { CURRENCIES, type Currency } from "@/lib/domain/platform/money/currency";
import { fen, formatAmount, toDecimal } from "@/lib/domain/platform/money/money";
import { conflict, invalid, refusal } from "@/lib/domain/platform/refusal";
import { confirmedMatters, matterKind, type Setting } from "@/lib/server/agreements/matters/kind";
import { queryJson } from "@/lib/server/platform/database/query-json";

type Values = ValuesIn<typeof LAUNCH>;

// Each entry by its date as last corrected, and none that was reversed.
const RECEIVED = `
  SELECT coalesce(json_object_agg("currency", "sum"::text), '{}')::text AS json FROM (
    SELECT a."currency", sum(e."amount") AS "sum" FROM "Account" a JOIN "CashEntry" e ON e."accountId" = a."id"
    WHERE a."fundId" = $1::uuid AND a."kind" = 'CUSTODY' AND e."kind" IN ('OPENING', 'RECEIPT')
      AND coalesce((
        SELECT c."valueDate" FROM "CorrectedEntry" c WHERE (c."accountId", c."entrySeq") = (e."accountId", e."seq")
        ORDER BY c."round" DESC LIMIT 1), e."valueDate") <= $2
      AND NOT EXISTS (SELECT FROM "CashEntry" r WHERE (r."sourceId", r."kind", r."accountId") = (e."sourceId", 'REVERSAL', e."accountId"))
      AND NOT EXISTS (SELECT FROM "Booking" b WHERE b."id" = e."sourceId" AND b."status" = 'reversed')
    GROUP BY 1) sums`;

/** What the custody accounts opened with or received, up to and on a day. */
const receivedBy = ({ tx, fund }: Setting, date: string): Promise<Partial<Record<Currency, string>>> =>
  queryJson(tx, RECEIVED, fund.id, date);

function vetReport({ terms, today }: Setting, { accountants, receivedOn, verified, sponsorStake }: Values): void {
  if (receivedOn > today) throw refusal("STEP_IN_FUTURE", {}, "values.receivedOn");
  if (new Set(accountants.map(({ licence }) => identityKey(licence))).size < 2)
    throw refusal("LAUNCH_NEEDS_TWO", {}, "values.accountants.0.licence");
  const repeated = verified.findIndex(
    ({ currency }, at) => verified.findIndex((one) => one.currency === currency) < at,
  );
  if (repeated >= 0) throw refusal("LAUNCH_CURRENCY_TWICE", {}, `values.verified.${repeated}.currency`);
  if (dutiesOf(terms).life.sponsorStake && !sponsorStake)
    throw invalid({ field: "values.sponsorStake", code: "REQUIRED" });
}

export const launch = matterKind({
  definition: LAUNCH,
  async drawUp(setting, values) {
    if ((await confirmedMatters(setting.tx, LAUNCH, [setting.fund.id])).length > 0) throw conflict("LAUNCH_VERIFIED");
    vetReport(setting, values);
    const { firm, receivedOn: date, verified, sponsorStake = "0.00" } = values;
    const sums = await receivedBy(setting, date);
    const received = CURRENCIES.flatMap((currency) => {
      const row = verified.findIndex((one) => one.currency === currency);
      const field = `values.verified.${Math.max(row, 0)}.amount`;
      const [stated, came] = [minorIn(currency, verified[row]?.amount ?? "0", field), BigInt(sums[currency] ?? 0)];
      const shown = { verified: formatAmount(stated, currency), received: formatAmount(came, currency) };
      if (stated !== came) throw refusal("LAUNCH_SUMS_DIFFER", { ...shown, currency, date }, field);
      return came > 0n ? { currency, amount: toDecimal(came, currency) } : [];
    });
    if (received.length === 0) throw refusal("LAUNCH_NOTHING_RECEIVED", { date }, "values.receivedOn");
    if (fen(sponsorStake) > BigInt(sums.CNY ?? 0)) throw refusal("LAUNCH_STAKE_TOO_LARGE", {}, "values.sponsorStake");
    return { date, title: firm, key: LAUNCH.name, found: { received } };
  },
  answerBy: ({ terms }, { values }) => (dutiesOf(terms).life.launchConfirmedSameDay ? values.receivedOn : null),
});
