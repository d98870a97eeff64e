import { setTimeout as sleep } from "node:timers/promises";
import { DEMO_DAY } from "../instance";
import { queryValue } from "../scratch-database";
import { bulkFundCode, bulkSecurity, HOLDINGS, loadFunds, loadHoldings, SECURITIES } from "./bulk-load";
import { elapsedMs, inSeconds, memoryDuring, percentile, report, timings, whole } from "./figures";
import type { Rig } from "./rig";

const PAUSE_MS = 100;
const POLL_MS = 250;
const IS_JUDGED = `SELECT NOT EXISTS (SELECT FROM "LimitRunDue" WHERE "heldFor" IS DISTINCT FROM 'error')`;
const JUDGED = `SELECT count(DISTINCT r."fundId") FROM "LimitRun" r JOIN "Fund" f ON f."id" = r."fundId" WHERE f."code" LIKE 'B%'`;

function factsOf(index: number): object[] {
  const { code, class: kind } = bulkSecurity(index);
  const issuer = `示例第${index}号股份有限公司`;
  const common = { issuer, market: "domestic", venue: "exchange", issueSize: "2000000000", listed: true };
  const debt = { rating: "AAA", maturity: "2029-06-30", defaulted: false };
  const own = {
    stock: { suspended: false, lockedUp: false, privatePlacement: false },
    bond: { ...debt, bondType: "credit" },
    abs: { ...debt, originator: issuer },
  }[kind];
  return [
    { subject: code, facts: { ...common, ...own } },
    { subject: issuer, facts: { floatShares: "1500000000", originatorSize: "4000000000" } },
  ];
}

const spread = (times: number[]): string =>
  `median ${whole(percentile(times, 50))} ms, p99 ${whole(percentile(times, 99))}, slowest ${whole(Math.max(...times))}`;

/** One manager's funds at one custodian, so that every pooled limit adds up all of them. New facts make them all due. */
export async function measureSupervision(rig: Rig, funds: number): Promise<void> {
  await rig.whileStopped(async (runtime) => {
    await loadFunds(runtime, funds);
    await loadHoldings(runtime, funds);
  });
  async function asClerk(route: string, body?: object): Promise<void> {
    const headers = { authorization: `Bearer ${rig.accounts.clerk?.token}`, "content-type": "application/json" };
    const request = { method: body ? "POST" : "GET", path: `/api/v1${route}`, headers } as const;
    const answer = await rig.send({ ...request, body: body && JSON.stringify(body) });
    if (answer.status >= 300) throw new Error(`${route}: ${answer.status} ${answer.text.slice(0, 500)}`);
  }
  const draft = (index: number): Promise<unknown> =>
    rig.api.draft({ ...rig.payment(0), fundCode: bulkFundCode(index % Math.min(funds, 50)) });
  await timings(50, draft);
  const atRest = await timings(100, draft);

  const items = Array.from({ length: SECURITIES }, (_, index) => factsOf(index)).flat();
  await asClerk("/facts", { source: "Benchmark", effectiveFrom: DEMO_DAY, items });
  let isOver = false;
  const judging = elapsedMs(async () => {
    while (!(await queryValue<boolean>(rig.databaseUrl, IS_JUDGED))) await sleep(POLL_MS);
  }).finally(() => (isOver = true));
  const memory = memoryDuring(rig.instance.pid, judging);
  const meanwhile: number[] = [];
  while (!isOver) {
    meanwhile.push(await elapsedMs(() => draft(meanwhile.length)));
    await sleep(PAUSE_MS);
  }

  const judged = Number(await queryValue<string>(rig.databaseUrl, JUDGED));
  if (judged !== funds) throw new Error(`Only ${judged} of ${funds} funds were judged.`);
  const cost = `${inSeconds(await judging)}, with ${whole(Math.max(...(await memory)))} MB in use`;
  report(`Judging ${whole(funds)} funds of ${HOLDINGS} holdings`, cost);
  report("… a draft in one of them meanwhile; at rest", `${spread(meanwhile)}; ${spread(atRest)}`);
  report("… their board, p95", `${whole(percentile(await timings(20, () => asClerk("/limits")), 95))} ms`);
}
