import { classesOf, exclusionsOf, type TypedValuationRow } from "@/lib/domain/accounting/valuation/figures";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { yuan } from "@/lib/domain/platform/money/money";
import { daysBetween } from "@/lib/domain/platform/time";
import type { FeeAddress } from "@/lib/server/accounting/fees/fee-access";
import { getFeeSheet } from "@/lib/server/accounting/fees/get-fee-sheet";
import { confirmFee } from "@/lib/server/accounting/fees/pay-fee";
import { type FundCode, FUNDS } from "./parts";
import type { Stage } from "./stage";

/** Made-up figures that wander a little from day to day. `slip` moves the unit value, in ten-thousandths. */
export function sampleValuation(fundCode: FundCode, date: string, slip = 0): TypedValuationRow[] {
  const terms = PRESETS[FUNDS[fundCode].preset];
  const size = Number(fundCode.at(-1));
  const day = daysBetween("2020-01-01", date);
  return classesOf(terms).map((shareClass, position) => {
    const units = BigInt(((18 + size * 3) * 10_000_000_000) / (1 + position * 4) + ((day * 7919) % 997) * 131_071);
    const unitValue = BigInt(11_000 + size * 430 - position * 90 + Math.round(60 * Math.sin(day / 5 + size)) + slip);
    const netAssets = (units * unitValue) / 10_000n;
    const share = (kind: string): bigint => (netAssets * (kind === "target-etf" ? 92n : BigInt(kind.length))) / 100n;
    const excluded = Object.fromEntries(exclusionsOf(terms).map((kind) => [kind, yuan(share(kind))]));
    return { fundCode, date, shareClass, netAssets: yuan(netAssets), units: yuan(units), excluded };
  });
}

/** In the demo, the custodian's figure for one fund is off on the day before today. */
export const sampleSlip = (username: string, fundCode: string, dayOffset: number): number =>
  username === "clerk" && fundCode === "DEMO02" && dayOffset === -1 ? -40 : 0;

export async function confirmSampleFee(
  { caller, signed }: Stage,
  username: string,
  fee: FeeAddress,
): ReturnType<typeof confirmFee> {
  const person = await caller(username);
  const { content } = await getFeeSheet(person.actor, fee);
  return confirmFee(person, fee, await signed(username, "fee.confirm", content, {}));
}
