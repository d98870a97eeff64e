import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { momentAt } from "@/lib/domain/platform/time";
import { itemSettledOn } from "./expected";
import { type Flow, forecast, horizonOf } from "./forecast";

const now = momentAt("2026-03-03", "09:30");
const horizon = horizonOf(KNOWN_YEARS, "exchange", "2026-03-03");
const flow = (amount: bigint, time: string, date = "2026-03-03"): Flow => ({
  kind: amount > 0n ? "receipt" : "debit",
  amount,
  dueAt: momentAt(date, time),
});

describe("the forecast", () => {
  it("covers today and five working days, as far as the calendar goes", () => {
    expect(horizon.map((date) => date.slice(8))).toEqual(["03", "04", "05", "06", "09", "10"]);
    expect(horizonOf(KNOWN_YEARS, "exchange", "2027-12-30")).toEqual(["2027-12-30", "2027-12-31"]);
  });

  it("finds a morning's shortfall that the afternoon makes good", () => {
    const { shortfall, days } = forecast(100n, [flow(500n, "15:00"), flow(-130n, "12:00")], horizon, now);
    expect(shortfall).toEqual({ at: momentAt("2026-03-03", "12:00"), amount: 30n });
    expect(days[0]).toMatchObject({ opening: 100n, lowest: -30n, closing: 470n });
  });

  it("nets one moment, counts an overdue debit now, and relies on no late receipt", () => {
    expect(forecast(0n, [flow(-5n, "15:00"), flow(5n, "15:00")], horizon, now).shortfall).toBeNull();
    const late = forecast(0n, [flow(9n, "09:00"), flow(-5n, "15:00", "2026-03-02")], horizon, now);
    expect(late).toMatchObject({ late: 9n, shortfall: { at: now, amount: 5n } });
  });

  it("carries every day into the next, whatever the order of the flows", () => {
    const date = fc.constantFrom(...horizon, "2026-03-07");
    const one = fc.tuple(fc.bigInt(-99n, 99n), fc.constantFrom("10:00", "15:00"), date).map((args) => flow(...args));
    const property = fc.property(fc.array(one), (flows) => {
      const { days, shortfall } = forecast(50n, flows, horizon, now);
      expect(days.at(-1)?.closing).toBe(flows.reduce((sum, { amount }) => sum + amount, 50n));
      expect(shortfall !== null).toBe(days.some(({ lowest }) => lowest < 0n));
      expect(forecast(50n, flows.toReversed(), horizon, now)).toMatchObject({ days, shortfall });
    });
    fc.assert(property, { seed: 6 });
  });
});

it("a booking settles the one item that was due, and never one of two", () => {
  const [yesterday, today, tomorrow] = ["02", "03", "04"].map((day) => flow(1n, "15:00", `2026-03-${day}`));
  expect(itemSettledOn("2026-03-03", [yesterday!, today!, tomorrow!])).toBe(today);
  expect(itemSettledOn("2026-03-03", [yesterday!, tomorrow!])).toBe(yesterday);
  expect(itemSettledOn("2026-03-03", [today!, { ...today! }])).toBeUndefined();
  expect(itemSettledOn("2026-03-03", [tomorrow!])).toBeUndefined();
});
