import fc from "fast-check";
import { expect, it } from "vitest";
import { addDays, beijingDate, beijingTime, formatMoment, isDate, isTime, momentAt, toIso } from "./time";

it("agrees with the time zone database about Beijing", () => {
  const reference = new Intl.DateTimeFormat("sv-SE", {
    timeZone: "Asia/Shanghai",
    dateStyle: "short",
    timeStyle: "medium",
  });
  const moments = fc.date({ min: new Date("2000-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(moments, (moment) => {
      expect(formatMoment(moment, true)).toBe(reference.format(moment));
      expect(new Date(toIso(moment))).toEqual(moment);
      expect(momentAt(beijingDate(moment), beijingTime(moment)).getTime()).toBe(
        moment.getTime() - (moment.getTime() % 60_000),
      );
    }),
    { seed: 4, numRuns: 500 },
  );
});

it("writes milliseconds only where there are some", () => {
  expect(toIso(new Date("2026-03-03T07:00:00Z"))).toBe("2026-03-03T15:00:00+08:00");
  expect(toIso(new Date("2026-03-03T16:00:00.040Z"))).toBe("2026-03-04T00:00:00.040+08:00");
  expect(formatMoment("2026-03-03T07:00:59Z")).toBe("2026-03-03 15:00");
});

it("counts days across leap days and years", () => {
  expect([addDays("2024-02-28", 1), addDays("2027-01-01", -1)]).toEqual(["2024-02-29", "2026-12-31"]);
});

it("knows real dates and times from lookalikes", () => {
  expect(["2024-02-29", "2026-02-29", "2026-13-01", "2026-3-3", "0000-01-01", ""].filter(isDate)).toEqual([
    "2024-02-29",
  ]);
  expect(["00:00", "23:59", "24:00", "9:00", "09:60"].filter(isTime)).toEqual(["00:00", "23:59"]);
});
