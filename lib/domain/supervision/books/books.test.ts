import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { Holding, Trade } from "@/lib/domain/agreements/limits/fund-day";
import { compareBooks } from "./compare-books";
import { daysOwed, isDueOn } from "./due-days";
import { coverOn, type Explanation } from "./explanation";

const line = (code: string, quantity: string | null, value: string, more: Partial<Trade> = {}): Holding => ({
  ...{ code, name: code, class: "stock", quantity, value },
  ...more,
});
const gaps = (manager: Holding[], custodian: Holding[]) =>
  compareBooks({ manager, custodian }).map(({ key, quantityGap, valueGap }) => [key, quantityGap, valueGap]);

describe("two sides' books", () => {
  test("differ in quantity, in value or by a whole line, the largest first", () => {
    expect(
      gaps(
        [line("600036", "100", "4000.00"), line("600519", "10", "15000.01")],
        [line("600036", "90", "3600.00"), line("600519", "10", "15000.00"), line("601318", "50", "2500.00")],
      ),
    ).toEqual([
      ["601318", "-50", "-2500.00"],
      ["600036", "10", "400.00"],
      ["600519", "0", "0.01"],
    ]);
  });

  test("agree where only one gives the exchange, or gives it in the code", () => {
    const [stock, fund] = [line("000001", "1", "10"), line("000001", "7", "8", { class: "fund" })];
    expect(gaps([{ ...stock, exchange: "SZ" }, fund], [fund, stock])).toEqual([]);
    expect(gaps([line("700.hk", "1", "10")], [line("00700", "1", "10")])).toEqual([]);
  });

  test("do not let one code on two exchanges, or a long and a short, cancel out", () => {
    const [sh, sz] = [line("110001", "1", "10", { exchange: "SH" }), line("110001", "1", "10", { exchange: "SZ" })];
    expect(gaps([sh], [sz])).toHaveLength(2);
    const long = line("IF2603", "2", "900", { class: "future" });
    expect(gaps([long], [{ ...long, facts: { side: "short" } }])).toHaveLength(2);
  });

  test("compare accounts that each firm numbers itself by their class", () => {
    const cash = (code: string, value: string) => line(code, null, value, { class: "cash" });
    expect(gaps([cash("100201", "30"), cash("100202", "70")], [cash("1002.01", "100")])).toEqual([]);
    expect(gaps([cash("100201", "99")], [cash("1002.01", "100")])).toEqual([["cash", "0", "-1.00"]]);
  });

  test("keep purchases from sales, and find two wrong trades whose total is right", () => {
    const trade = (quantity: string, reference: string, action: Trade["action"] = "buy") =>
      line("600036", quantity, `${quantity}0`, { action, reference });
    expect(gaps([trade("1", "A")], [trade("1", "A", "sell")])).toHaveLength(2);
    expect(gaps([trade("1", "A"), trade("2", "B")], [trade("2", "A"), trade("1", "B")])).toEqual([
      ["buy:600036#A", "-1", "-10.00"],
      ["buy:600036#B", "1", "10.00"],
    ]);
  });

  test("agree however an order is split into fills, until one fill is left out", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 }), (sizes) => {
        const buy = (size: number, reference: string) =>
          line("600036", `${size}`, `${size * 3}`, { action: "buy", reference });
        const order = [
          buy(
            sizes.reduce((a, b) => a + b),
            "ORDER",
          ),
        ];
        const fills = sizes.map((size, index) => buy(size, `F${index}`));
        expect(gaps(order, fills)).toEqual([]);
        expect(gaps(order, fills.slice(1))[0]?.[1]).toBe(`${sizes[0]}`);
      }),
    );
  });
});

describe("an explanation", () => {
  const gap = (quantityGap: string, valueGap: string) => ({ key: "600036", quantityGap, valueGap });
  const given = { id: "", kind: "securities", date: "2026-03-02", until: "2026-03-31", side: "manager" } as const;
  const covers = (more: Partial<Explanation>, found: ReturnType<typeof gap>, date = "2026-03-05") =>
    Boolean(
      coverOn({ kind: "securities", date }, [{ ...given, status: "accepted", gaps: [], valueUpTo: null, ...more }])(
        found,
      ),
    );

  test("covers the same gap in quantity at any price, within its dates", () => {
    const explained = { gaps: [gap("10", "400.00")] };
    expect(covers(explained, gap("10", "450.00"))).toBe(true);
    expect(covers(explained, gap("11", "400.00"))).toBe(false);
    expect(["2026-03-01", "2026-04-01"].map((date) => covers(explained, gap("10", "400.00"), date))).toEqual([
      false,
      false,
    ]);
    expect(covers({ ...explained, status: "declined" }, gap("10", "400.00"))).toBe(false);
  });

  test("covers a gap in value that shrinks, or that stays under its ceiling", () => {
    const explained = { gaps: [gap("0", "5.00")] };
    const found = ["4.00", "5.01", "-4.00", "20.01"].map((value) => gap("0", value));
    expect(found.map((one) => covers(explained, one))).toEqual([true, false, false, false]);
    expect(found.map((one) => covers({ ...explained, valueUpTo: "20.00" }, one))).toEqual([true, true, true, false]);
  });
});

describe("a comparison", () => {
  const year = { confirmed: true, holidays: ["2026-05-01"], makeupWorkdays: [], exchangeOnlyClosures: [] };
  const calendar = { 2026: year } as Calendar;

  test("is due on the last trading day of its week or month", () => {
    const days = ["2026-04-24", "2026-04-29", "2026-04-30", "2026-05-01", "2026-12-31"];
    expect(days.filter((day) => isDueOn(calendar, "weekly", day))).toEqual(["2026-04-24", "2026-04-30"]);
    expect(days.filter((day) => isDueOn(calendar, "monthly", day))).toEqual(["2026-04-30", "2026-12-31"]);
  });

  test("is owed once the days allowed for a valuation have passed", () => {
    expect([0, 2].map((lag) => daysOwed(calendar, "daily", "2026-05-04", lag)[0])).toEqual([
      "2026-04-30",
      "2026-04-28",
    ]);
    expect(daysOwed(calendar, "monthly", "2026-05-04", 0)).toEqual(["2026-04-30", "2026-03-31"]);
  });
});
