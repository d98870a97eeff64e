import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { fromDecimal, toDecimal } from "@/lib/domain/platform/money/money";
import { ok, outcome } from "../support/api";
import { useDatabase } from "../support/database";
import { cashDesk } from "./support";

const database = useDatabase();
const { get, account, booked, pending, preview, approve, entries } = cashDesk(database);
const memos = async (query: string, username?: string) =>
  (await entries(query, username)).items.map(({ memo }: { memo: string }) => memo);

beforeAll(async () => {
  await booked({ memo: "二月申购款", valueDate: "2026-02-10", amount: "500.00" });
  await booked({ memo: "100% 手续费", kind: "BANK_CHARGE", amount: "1,200.00" });
});

describe("entries", () => {
  it("are found by kind, direction, date, text and amount", async () => {
    expect(await memos("kind=RECEIPT")).toEqual(["二月申购款"]);
    expect(await memos("from=2026-02-10&to=2026-02-10")).toEqual(["二月申购款"]);
    for (const query of ["direction=out", "q=%25", "q=1,200"]) expect(await memos(query)).toEqual(["100% 手续费"]);
  });

  it("add up to the balance, page by page, after a random history", async () => {
    const movement = fc.record({
      direction: fc.constantFrom("in", "out"),
      minor: fc.bigInt(1n, 10n ** 8n),
      undone: fc.boolean(),
    });
    const fundCode = "DEMO03";
    let count = 1;
    for (const { direction, minor, undone } of fc.sample(movement, { seed: 7, numRuns: 12 })) {
      await booked({ fundCode, kind: "RESERVE", direction, amount: toDecimal(minor, "CNY") });
      if (undone) await booked({ fundCode, kind: "REVERSAL", entrySeq: count + 1 });
      count += undone ? 2 : 1;
    }
    const all = [];
    for (let cursor = ""; cursor !== null;) {
      const page = await entries(`limit=5&cursor=${cursor}`, "maker", fundCode);
      all.push(...page.items);
      cursor = page.nextCursor;
    }
    expect(all).toHaveLength(count);
    let sum = 0n;
    for (const { amount, balanceAfter } of all.reverse()) {
      sum += fromDecimal(amount, "CNY");
      expect(balanceAfter).toBe(toDecimal(sum, "CNY"));
    }
    expect((await account(fundCode)).balance).toBe(toDecimal(sum, "CNY"));
  });

  it.each([
    `UPDATE "CashEntry" SET "memo" = 'x'`,
    `DELETE FROM "CashEntry"`,
    `UPDATE "Booking" SET "amount" = 1`,
    `UPDATE "Booking" SET "status" = 'pending'`,
    `DELETE FROM "Booking"`,
  ])("are kept by the database against %s", async (statement) => {
    await expect(database.db.$executeRawUnsafe(statement)).rejects.toThrow(/permanent/);
  });
});

describe("who sees a fund's cash", () => {
  it.each(["outsider", "other-clerk"])("shows %s nothing", async (username) => {
    const content = await booked({ fundCode: "DEMO04" });
    const paths = [
      "/funds/DEMO04/accounts",
      "/funds/DEMO04/entries",
      "/bookings?fund=DEMO04",
      `/bookings/${content.id}`,
    ];
    const answers = await Promise.all([
      ...paths.map((path) => get(username, path)),
      preview({}, username),
      approve(username, content),
    ]);
    expect(answers.map(outcome)).toEqual(Array(6).fill("404 NOT_FOUND"));
    expect(ok(await get(username, "/bookings")).items).toEqual([]);
    expect(ok(await get(username, "/positions")).items).toMatchObject([{ fundCode: "OTHER01" }]);
  });

  it("shows the manager a booking only once it is posted", async () => {
    const content = await pending({ fundCode: "DEMO04" });
    expect(outcome(await get("maker", `/bookings/${content.id}`))).toBe("404 NOT_FOUND");
    ok(await approve("approver", content));
    expect(ok(await get("maker", `/bookings/${content.id}`))).toMatchObject({ status: "booked", actions: [] });
  });

  it("keeps an auditor within the granted period", async () => {
    await database.db.auditGrant.updateMany({ data: { fromDate: "2026-02-05", toDate: "2026-02-28" } });
    expect(await memos("", "auditor")).toEqual(["二月申购款"]);
    expect(ok(await get("auditor", "/bookings")).items).toMatchObject([{ content: { memo: "二月申购款" } }]);
    expect(ok(await get("auditor", "/funds/DEMO01/accounts")).items).toMatchObject([
      { balance: "386421017.36", asOf: "2026-02-28" },
    ]);
  });
});
