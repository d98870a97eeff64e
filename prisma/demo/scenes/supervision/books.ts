import { fen, yuan } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { factEntrySchema } from "@/lib/domain/supervision/facts/stated-facts";
import { enterPools } from "@/lib/server/supervision/facts/enter-pools";
import { stateFacts } from "@/lib/server/supervision/facts/state-facts";
import { enterHoldings } from "@/lib/server/supervision/holdings/enter-holdings";
import { enterTrades } from "@/lib/server/supervision/holdings/enter-trades";
import { judgeDueDays } from "@/lib/server/supervision/runs/judge-due";
import { DEMO_FUND_CODES } from "../../parts";
import { FUND_OF_FUNDS, fundFacts, holdingsOf, portfoliosOf } from "../../portfolios";
import type { Cue, Scene } from "../../scene";
import { sampleSlip, sampleValuation } from "../../valuations";

const KEEPERS = ["maker", "clerk"];

/** The weight of DEMO04's largest stock on each of the last five days. Its price takes it past 10%. */
const RISING = [880, 950, 1020, 1060, 1040];

const netAssetsOf = (...day: Parameters<typeof sampleValuation>): bigint =>
  sampleValuation(...day).reduce((sum, { netAssets }) => sum + fen(netAssets), 0n);

/** Both sides' facts, tables and trades for a week. Yesterday they priced one of DEMO02's stocks differently. */
export const books: Scene = ({ stage, day, at }) => {
  const portfolios = portfoliosOf(day(0));
  const positions = [
    ...new Map(Object.values(portfolios).flatMap((all) => all.map((one) => [one.code, one]))).values(),
  ];

  async function stateReferenceData(): Promise<void> {
    const stocks = positions.filter((position) => position.class === "stock");
    const items = [
      ...positions.map(({ code, name, stated }) => ({ subject: code, name, facts: stated })),
      ...stocks.map(({ stated }) => ({ subject: stated?.issuer, facts: { floatShares: "3000000000" } })),
      { subject: FUND_OF_FUNDS.heldFundCode, name: FUND_OF_FUNDS.heldFundName, facts: fundFacts("hybrid", "fof") },
    ];
    const entry = parse(factEntrySchema, { source: "示例资讯每日数据", items });
    for (const username of KEEPERS) await stateFacts(await stage.caller(username), entry);
    const maker = await stage.caller("maker");
    const pool = { source: "投资决策委员会决议", reason: undefined, fundCodes: [...DEMO_FUND_CODES] };
    await enterPools(maker, { ...pool, kind: "pool", codes: positions.map(({ code }) => code) });
    const theme = { fundCodes: ["DEMO02", "DEMO04"], codes: stocks.map(({ code }) => code) };
    await enterPools(maker, { ...pool, kind: "theme", ...theme });
  }

  async function closeBooks(offset: number, risen: number): Promise<void> {
    const date = day(offset);
    for (const username of KEEPERS) {
      const items = DEMO_FUND_CODES.map((fundCode) => {
        const held = portfolios[fundCode].map((one, place) =>
          fundCode === "DEMO04" && place === 0 ? { ...one, weight: risen } : one,
        );
        const netAssets = netAssetsOf(fundCode, date, sampleSlip(username, fundCode, offset));
        const agreed = netAssetsOf(fundCode, date);
        const liabilities = agreed / 400n;
        const holdings = holdingsOf(held, agreed, agreed + liabilities).map((line, place) =>
          place === 1 ? { ...line, value: yuan(fen(line.value) + netAssets - agreed) } : line,
        );
        const totals = { totalAssets: yuan(netAssets + liabilities), liabilities: yuan(liabilities) };
        return { fundCode, date, holdings, netAssets: yuan(netAssets), ...totals };
      });
      const caller = await stage.caller(username);
      await enterTrades(caller, { items: DEMO_FUND_CODES.map((fundCode) => ({ fundCode, date, trades: [] })) });
      await enterHoldings(caller, { items });
    }
    await judgeDueDays();
  }

  return [
    [at(-RISING.length, "09:05"), stateReferenceData],
    ...RISING.map((risen, place): Cue => {
      const offset = place - RISING.length;
      return [at(offset, "17:30"), () => closeBooks(offset, risen)];
    }),
  ];
};
