import { DEMO_DAY } from "../instance";
import { withTheRest } from "@/tests/support/holdings";
import { PLAIN_PAYMENT } from "../request-bodies";
import { queryValue } from "../scratch-database";
import { elapsedMs, percentile, report, timings, whole } from "./figures";
import type { Rig } from "./rig";

const HOLDINGS = 500;
const PREVIEWS = 200;
const WARM_UP = 30;
const FUNDS = ["DEMO01", "DEMO02", "DEMO03", "DEMO04", "DEMO05"];
const CODES = Array.from({ length: HOLDINGS }, (_, index) => String(700_000 + index));

/** The table must be that of the last agreed valuation, if the demo has one, or the check would pass it over. */
const LAST_AGREED = `
  SELECT coalesce((
    SELECT json_build_object('date', v."date", 'netAssets',
      (SELECT sum((line ->> 'netAssets')::numeric)::text FROM jsonb_array_elements(v."agreed") line))
    FROM "Valuation" v JOIN "Fund" f ON f."id" = v."fundId"
    WHERE f."code" = 'DEMO01' AND jsonb_typeof(v."agreed") = 'array' ORDER BY v."date" DESC LIMIT 1
  ), '{}')`;

const FACTS = {
  ...{ fundType: ["bond"], inception: "2020-01-01", lockedUp: false },
  ...{ lastNetAssets: "9000000000", averageNetAssets: "9000000000" },
};

async function enterBooks({ api, databaseUrl }: Rig): Promise<void> {
  const agreed = await queryValue<{ date?: string; netAssets?: string }>(databaseUrl, LAST_AGREED);
  const holdings = [
    { code: "1002", class: "cash", value: "100000000.00" },
    ...CODES.map((code) => ({ code, name: `示例基金${code}`, class: "fund", quantity: "100000", value: "100000.00" })),
  ];
  const items = FUNDS.map((fundCode) => {
    const { date = DEMO_DAY, netAssets = "400000000.00" } = fundCode === "DEMO01" ? agreed : {};
    return {
      fundCode,
      date,
      totalAssets: netAssets,
      liabilities: "0.00",
      netAssets,
      holdings: withTheRest(holdings, netAssets),
    };
  });
  await api.call("maker", "/holdings", { items, reason: "基准测试" });
  await stateFacts(api, CODES, FACTS);
}

const stateFacts = (api: Rig["api"], codes: string[], facts: object): Promise<unknown> =>
  api.call("maker", "/facts", { source: "基准测试", items: codes.map((subject) => ({ subject, facts })) });

/** A fund of funds buys one that it holds. Without the fund's code, the same instruction is tried at no limit. */
export async function measureLimitCheck(rig: Rig): Promise<void> {
  await enterBooks(rig);
  const plain = { ...PLAIN_PAYMENT, ...rig.payment(0), type: "FUND_PURCHASE" };
  const preview = (body: object): Promise<{ checks: { code: string }[] }> =>
    rig.api.call("maker", "/instructions/preview", body);
  async function withLimits(index: number): Promise<void> {
    const { checks } = await preview({ ...plain, heldFund: { heldFundCode: CODES[index], heldFundName: "示例基金" } });
    if (!checks.some(({ code }) => code === "LIMITS_ESTIMATED_WITHIN")) throw new Error("No ratio was estimated");
  }
  async function figuresOf(work: (index: number) => Promise<unknown>): Promise<string> {
    await timings(WARM_UP, work);
    const times = await timings(PREVIEWS, work);
    return `median ${whole(percentile(times, 50))} ms, p95 ${whole(percentile(times, 95))}`;
  }
  const [tried, untried] = [await figuresOf(withLimits), await figuresOf(() => preview(plain))];
  report(`A purchase's preview in a fund of ${HOLDINGS} holdings; with no limit to try`, `${tried}; ${untried}`);
  await stateFacts(rig.api, CODES.slice(0, 1), { inception: "2019-01-01" });
  report("… the first after a fact has changed", `${whole(await elapsedMs(() => withLimits(0)))} ms`);
}
