import type { TypedRegistrarRow } from "@/lib/domain/accounting/settlement/figures";
import { agreedValuation } from "@/lib/server/accounting/valuation/agreed-valuation";
import { db } from "@/lib/server/platform/runtime";
import type { Cue, Scene } from "../../scene";
import { importSample, proposeDividend } from "../../settlement";

type Figures = Omit<TypedRegistrarRow, "fundCode" | "tradeDate">;

/** DEMO02 has some 2,400 million units, so the plan pays about 60 million, a quarter of the profit. */
const SUMS = { units: "2400000000.00", distributable: "240000000.00", reinvested: "12500000.00" };

/** A net redemption drafted for today, a net subscription expected tomorrow, and a dividend plan to confirm. */
export const settlement: Scene = ({ stage, day, knows, at, minutesAgo }) => {
  const confirmed = (moment: Date, offset: number, figures: Figures): Cue => [
    moment,
    () =>
      importSample(stage, [{ fundCode: "DEMO03", tradeDate: day(offset), ...figures }], `申赎确认-${day(offset)}.xlsx`),
  ];
  async function propose(): Promise<unknown> {
    const [client, fundCode, baseDate] = [db(), "DEMO02", day(-2)];
    const { id } = await client.fund.findUniqueOrThrow({ where: { code: fundCode } });
    const [valued] = (await agreedValuation(client, id, baseDate)) ?? [];
    const agreed = valued?.unitValue && { unitValue: valued.unitValue, units: valued.units };
    return proposeDividend(stage, { fundCode, baseDate, payDate: day(4), ...SUMS, ...agreed });
  }

  if (!knows(2)) return [];
  const dividend: Cue[] = knows(15) ? [[minutesAgo(15), propose]] : [];
  return [
    confirmed(at(-2, "10:20"), -3, {
      switchIn: "420000.00",
      redemption: "12684310.52",
      redemptionFee: "47566.16",
      switchOut: "1150280.00",
      switchFee: "4313.55",
    }),
    confirmed(at(-1, "15:40"), -2, { subscription: "3905622.80", redemption: "1873045.10", redemptionFee: "7023.92" }),
    confirmed(minutesAgo(25), -1, { subscription: "6240118.35" }),
    ...dividend,
  ];
};
