import { describe, expect, it } from "vitest";
import { closestLink } from "./closest-link";
import { formatMoment, groupDigits, readDate, readTime } from "./format";

describe("what people type", () => {
  it.each(["2026-03-03", "20260303", "2026/3/3", "2026年3月3日", " ２０２６．０３．０３ "])(
    "reads %s as a date",
    (typed) => {
      expect(readDate(typed)).toBe("2026-03-03");
    },
  );

  it.each(["03/04/2026", "2026-02-30", "2026113", ""])("does not guess at %j", (typed) => {
    expect(readDate(typed)).toBeNull();
  });

  it("reads 24-hour times only", () => {
    expect(["930", "9:30", "１４：００", "24:00", "2pm"].map(readTime)).toEqual([
      "09:30",
      "09:30",
      "14:00",
      null,
      null,
    ]);
  });
});

describe("what people see", () => {
  it("groups digits beyond a float's precision", () => {
    expect(groupDigits("-99999999999999.99")).toBe("-99,999,999,999,999.99");
  });

  it("shows Beijing time", () => {
    expect(formatMoment("2026-03-02T16:05:00Z")).toBe("2026-03-03 00:05");
  });

  it("marks the most specific link as current", () => {
    const links = ["/", "/funds", "/funds?view=closed", "/funds/new"];
    expect(closestLink(links, "/funds/DEMO01")).toBe("/funds");
    expect(closestLink(links, "/funds/new")).toBe("/funds/new");
    expect(closestLink(links, "/funds", new URLSearchParams("view=closed&q=1"))).toBe("/funds?view=closed");
    expect(closestLink(links, "/fundsx")).toBeUndefined();
  });
});
