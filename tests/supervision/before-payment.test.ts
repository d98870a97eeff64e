import { expect, test } from "vitest";
import { judgeDueDays } from "@/lib/server/supervision/runs/judge-due";
import { withTheRest } from "@/tests/support/holdings";
import { kindsDesk, SEND } from "../instructions/kinds/support";
import { accepting, batchItem } from "../instructions/moves";
import { type Json, ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";

const world = useDatabase();
const desk = kindsDesk(world);

const SOUND = {
  fundType: ["bond"],
  inception: "2020-01-01",
  lastNetAssets: "900000000",
  averageNetAssets: "900000000",
};

const purchase = (heldFundCode: string, amount: string, fundCode = "DEMO01"): Promise<Json> =>
  desk.sample("fundPurchase", { fundCode, amount, heldFund: { heldFundCode, heldFundName: "示例基金" } });

const state = async (username: string, subject: string, facts: object): Promise<Json> =>
  ok(
    await desk.post(username, "/facts", {
      source: "基金公告",
      effectiveFrom: "2026-02-02",
      items: [{ subject, facts }],
    }),
  );

/** Of a hundred million yuan, half in cash. It enters the check of net assets too. */
async function enter(username: string, fundCode: string, date: string, code: string, value: string): Promise<void> {
  const holdings = [
    { code: "1002", class: "cash", value: "50000000.00" },
    { code, name: "示例基金", class: "fund", quantity: value, value },
  ];
  const totals = { totalAssets: "100000000.00", liabilities: "0.00", netAssets: "100000000.00" };
  const excluded = { "manager-funds": "0", "custodian-funds": "0" };
  const shareClasses = [{ netAssets: totals.netAssets, units: "100000000.00", excluded }];
  ok(
    await desk.post(username, "/holdings", {
      items: [{ fundCode, date, ...totals, holdings: withTheRest(holdings, totals.totalAssets), shareClasses }],
    }),
  );
}

async function findings(given: Json, code: string): Promise<Json[]> {
  const { checks } = ok(await desk.post("maker", "/instructions/preview", desk.input(given)));
  return checks.filter((one: Json) => one.code === code).map(({ evidence }: Json) => evidence);
}

test("each side judges by its own facts, and a mended fact frees the payment", async () => {
  await state("maker", "100001", SOUND);
  await state("clerk", "100001", { ...SOUND, fundType: ["fof"] });
  const sent = await desk.sent(await purchase("100001", "1000.00"));
  const refused = await desk.act("clerk", sent, "review");
  expect([outcome(refused), refused.body.detail]).toEqual(["422 LIMIT_BROKEN", expect.stringContaining("is against")]);

  await state("clerk", "100001", SOUND);
  const reviewed = ok(await desk.act("clerk", sent, "review"));
  await state("clerk", "100001", { fundType: ["complex"] });
  expect(outcome(await desk.act("approver", reviewed, "release"))).toBe("422 LIMIT_BROKEN");
  await state("clerk", "100001", SOUND);
  expect(ok(await desk.act("approver", reviewed, "release")).status).toBe("PAYING");
});

test("an estimate rests on the last agreed table, and counts the earlier items of a batch", async () => {
  const given = await purchase("100002", "1500000.00");
  await enter("maker", "DEMO01", "2026-02-27", "100002", "18000000.00");
  expect(await findings(given, "LIMITS_ESTIMATED_WITHIN")).toMatchObject([{ date: "2026-02-27", agreed: false }]);
  await enter("clerk", "DEMO01", "2026-02-27", "100002", "18000000.00");
  await enter("maker", "DEMO01", "2026-03-02", "100002", "1.00");
  expect(await findings(given, "LIMITS_ESTIMATED_WITHIN")).toMatchObject([{ date: "2026-02-27", agreed: true }]);

  const [first, second] = [
    await desk.play(await desk.draft(given), ...SEND.slice(0, 2)),
    await desk.play(await desk.draft({ ...given, amount: "1400000.00" }), ...SEND.slice(0, 2)),
  ];
  const items = await Promise.all([first, second].map((one) => batchItem(desk, "signer", one, "sign")));
  const { results } = ok(await desk.post("signer", "/instructions/batch", { items }));
  expect(results).toMatchObject([{ ok: true }, { ok: false, code: "WARNINGS_UNACKNOWLEDGED" }]);
  const sent = ok(await desk.act("signer", second, "sign", accepting("LIMIT_ESTIMATED_BEYOND")));
  expect((await desk.act("clerk", sent, "review")).body.warnings).toMatchObject([
    { code: "LIMIT_ESTIMATED_BEYOND", evidence: { before: "19.5%", after: "20.9%", date: "2026-02-27" } },
  ]);
  ok(await desk.act("signer", results[0].instruction, "cancel", { reason: "改日再买" }));
  expect(ok(await desk.act("clerk", sent, "review")).status).toBe("REVIEWED");
});

test("the manager's funds at this custodian are added up", async () => {
  await state("maker", "100003", { ...SOUND, lastNetAssets: "200000000" });
  await enter("maker", "DEMO03", "2026-03-02", "100003", "39000000.00");
  expect(await findings(await purchase("100003", "1000000.00"), "LIMIT_ESTIMATED_BEYOND")).toEqual([]);
  expect(await findings(await purchase("100003", "2000000.00"), "LIMIT_ESTIMATED_BEYOND")).toMatchObject([
    { limitId: "abc-fof/11", before: "19.5%", after: "20.5%" },
  ]);
});

test("nothing illiquid is added while the latest run finds that limit exceeded", async () => {
  const deposit = { annualRate: "0.018", maturityDate: "2026-06-03", earlyWithdrawal: "BARRED" };
  const given = await desk.sample("deposit", { fundCode: "DEMO03", deposit });
  expect(await findings(given, "LIMIT_WOULD_BE_BROKEN")).toEqual([]);
  for (const username of ["maker", "clerk"]) await state(username, "100003", { lockedUp: true });
  await enter("clerk", "DEMO03", "2026-03-02", "100003", "39000000.00");
  await judgeDueDays();
  expect(await findings(given, "LIMIT_WOULD_BE_BROKEN")).toMatchObject([
    { breach: expect.stringContaining("2026-03-02") },
  ]);
  expect((await desk.review(given)).refused).toBe("review 422 LIMIT_BROKEN");
});
