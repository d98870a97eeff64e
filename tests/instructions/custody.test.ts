import { expect, test } from "vitest";
import { RELEASE } from "@/prisma/demo/lifecycle";
import { apiClient, type Json, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { accepting, eventsOf, fen, reach, receiveMoney, reread, WHY, yuan } from "./moves";

// The clock only goes forward, so the tests that move it come last.
const world = useDatabase();
const api = apiClient(world);
const SHORT = accepting("SHORT_OF_FUNDS");
const tried = async (...move: Parameters<typeof api.act>) => outcome(await api.act(...move));
const warningsOf = async (...move: Parameters<typeof api.act>) =>
  (await api.act(...move)).body.warnings?.map(({ code }: Json) => code);

async function sentShort(changes: { fundCode?: string; type?: string } = {}) {
  const amount = yuan(fen((await api.account(changes.fundCode)).available) + 1n);
  return api.play(await reach(api, "PENDING_SIGN", { amount, ...changes }), ["signer", "sign", SHORT]);
}

test("taking over a colleague's claim is on the record", async () => {
  const taken = await api.play(await reach(api, "PROCESSING"), ["clerk2", "claim"]);
  expect(taken.claimedBy.id).toBe(world.cast.accounts.clerk2.id);
  expect((await eventsOf(api, taken)).at(-1).takenOverFrom.id).toBe(world.cast.accounts.clerk.id);
});

test.each([
  ["fail", "PAYING", "FAILED"],
  ["bounce", "EXECUTED", "BOUNCED"],
])("to %s takes a clerk and then an approver, and gives the money back", async (action, from, to) => {
  const before = await api.account();
  const instruction = await reach(api, from);
  const paid = await api.account();
  const proposed = await api.play(instruction, ["clerk", action, WHY]);
  expect(await api.account()).toEqual(paid);
  expect((await api.play(proposed, ["approver", action, WHY])).status).toBe(to);
  expect(await api.account()).toMatchObject({ balance: before.balance, held: before.held });
});

test("the same payee, amount and date is a possible duplicate until the first is cancelled", async () => {
  const first = await api.sent({ amount: "77.00" });
  const second = await reach(api, "PENDING_SIGN", { amount: "77.00" });
  expect(await warningsOf("signer", second, "sign")).toEqual(["POSSIBLE_DUPLICATE"]);
  await api.play(first, ["signer", "cancel", WHY]);
  expect(await tried("signer", second, "sign")).toBe("200");
});

test("a redemption resumes by itself when a failed payment frees its money", async () => {
  const paying = await reach(api, "PAYING");
  const waiting = await api.play(await sentShort({ type: "REDEMPTION" }), ["clerk", "await-funds"]);
  await api.play(paying, ["clerk", "fail", WHY], ["approver", "fail", WHY]);
  expect((await reread(api, waiting)).status).toBe("RECEIVED");
});

test("an instruction kept for want of money is deemed to arrive when the manager says that it is there", async () => {
  const waiting = await api.play(await sentShort({ fundCode: "DEMO03" }), ["clerk", "await-funds"]);
  expect(await tried("maker", waiting, "funds-ready")).toBe("422 INSUFFICIENT_FUNDS");
  world.clock.set("2026-03-03T15:01:00+08:00");
  await receiveMoney(world, api, "0.01", "DEMO03");
  expect(await api.play(waiting, ["maker", "funds-ready"])).toMatchObject({
    status: "RECEIVED",
    receivedAt: waiting.receivedAt,
    deemedReceivedAt: "2026-03-03T15:01:00+08:00",
    late: true,
  });
});

test("a missed date needs the signer and a new review", async () => {
  const reviewed = await reach(api, "REVIEWED", { payDate: "2026-03-04" });
  world.clock.set("2026-03-05T09:00:00+08:00");
  expect(await tried("approver", reviewed, "release")).toBe("422 PAY_DATE_PASSED");

  const redated = await api.play(reviewed, ["signer", "redate", { payDate: "2026-03-05" }]);
  expect(redated).toMatchObject({ payDate: "2026-03-05", digest: reviewed.digest, content: { payDate: "2026-03-04" } });
  expect(await tried("approver", redated, "release")).toBe("409 WRONG_STATUS");
  expect((await api.play(redated, ...RELEASE)).status).toBe("PAYING");
});
