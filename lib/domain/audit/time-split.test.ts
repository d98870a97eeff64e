import fc from "fast-check";
import { expect, test } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { workingMinutesBetween } from "@/lib/domain/agreements/calendar/working-time";
import { OPEN, type Status } from "@/lib/domain/platform/instruction-statuses";
import { splitTime } from "./time-split";

const HOURS = [
  ["09:00", "11:30"],
  ["13:00", "17:00"],
] as const;
const working = (from: Date, to: Date) => workingMinutesBetween(KNOWN_YEARS, "exchange", HOURS, from, to);
const at = (time: string) => `2026-03-${time.replace(" ", "T")}:00+08:00`;
const step = (time: string, to: Status, more = {}) => ({ at: at(time), to, ...more });
const split = (now: string, ...events: Parameters<typeof splitTime>[0]) =>
  splitTime(events, new Date(at(now)), working).map(({ holder, minutes }) => `${holder} ${minutes}`);

test("time goes to whoever has the next move, lunch to nobody, and stops at the end", () => {
  expect(
    split(
      "09 10:00",
      step("03 09:00", "DRAFT"),
      step("03 09:10", "PENDING_SIGN"),
      step("03 09:30", "RECEIVED"),
      step("03 11:00", "AWAITING_FUNDS"),
      step("03 13:15", "RECEIVED"),
      step("03 13:20", "SUSPENDED"),
      step("03 14:00", "PROCESSING"),
      step("03 14:10", "EXECUTED"),
      step("04 10:00", "BOUNCED"),
    ),
  ).toEqual(["manager 30", "custodian 90", "money 45", "custodian 5", "manager 40", "custodian 10"]);
});

test("paper counts from its arrival, and waiting for the payment date is not the custodian's", () => {
  const arrival = step("03 16:00", "RECEIVED", { arrivedAt: at("03 15:30"), schedule: { payDate: "2026-03-04" } });
  expect(split("04 09:20", arrival, step("03 16:10", "REVIEWED"))).toEqual(["custodian 40", "date 50", "custodian 20"]);
});

test("the parts add up to the whole", () => {
  const moves = fc.array(fc.tuple(fc.nat(50_000), fc.constantFrom(...OPEN)), { minLength: 1 });
  const property = fc.property(moves, (list) => {
    const start = new Date(at("03 09:00"));
    let moment = start.getTime();
    const events = list.map(([seconds, to]) => {
      const event = { at: new Date(moment).toISOString(), to };
      moment += seconds * 1000;
      return event;
    });
    const parts = splitTime(events, new Date(moment), working);
    expect(parts.reduce((sum, { minutes }) => sum + minutes, 0)).toBe(working(start, new Date(moment)));
  });
  fc.assert(property, { seed: 1 });
});
