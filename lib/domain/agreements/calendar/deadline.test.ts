import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { attempt } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import worked from "@/tests/cases/timing.json";
import { computeDeadline, type Payment, timingSchema } from "./deadline";
import { KNOWN_YEARS } from "./known-years";

const presets: Record<string, unknown> = worked.presets;
const compute = (preset: string, payment: object) =>
  computeDeadline(KNOWN_YEARS, timingSchema.parse(presets[preset]), payment as Payment);

describe.each([
  ["UTC", 0],
  ["Asia/Shanghai", -480],
  ["America/Los_Angeles", 480],
  ["Pacific/Kiritimati", -840],
])("on a server in %s", (zone, januaryOffset) => {
  beforeAll(() => {
    vi.stubEnv("TZ", zone);
    expect(new Date("2026-01-15T00:00:00Z").getTimezoneOffset()).toBe(januaryOffset);
  });
  afterAll(() => vi.unstubAllEnvs());

  it.each(worked.cases)("$preset: $why", (example) => {
    const outcome = attempt(() => compute(example.preset, example));
    expect(outcome.ok ? toIso(outcome.value.deadline) : outcome.refusal.code).toBe(example.deadline ?? example.refusal);
  });
});

it.each([
  ["abc-fof", "OTHER", null, "leadBeforeCutoff", "17:00"],
  ["abc-fof", "OTHER", "14:00", "leadBeforeArrival", "14:00"],
  ["icbc-hybrid", "DIVIDEND", null, "leadBeforeArrival", "12:00"],
  ["cmb-fof", "OTHER", null, "sendBy", "17:00"],
  ["cmb-fof", "IPO", null, "sendByType", "17:00"],
])("names the rule that binds %s %s %s", (preset, type, arriveBy, rule, due) => {
  const result = compute(preset, { type, payDate: "2026-03-03", arriveBy });
  expect([result.rule, toIso(result.dueAt)]).toEqual([rule, `2026-03-03T${due}:00+08:00`]);
});

it("falls back on the cut-off", () => {
  const { calendar, hours, cutoff } = timingSchema.parse(presets["abc-fof"]);
  expect(computeDeadline(KNOWN_YEARS, { calendar, hours, cutoff }, { type: "OTHER", payDate: "2026-03-03" }).rule).toBe(
    "cutoff",
  );
});

it("says when it rests on an unconfirmed year", () => {
  expect(
    ["2026-12-31", "2027-01-04"].map((payDate) => compute("abc-fof", { type: "OTHER", payDate }).unconfirmedYear),
  ).toEqual([false, true]);
});

it.each([
  ["2026-10-01", null, "payDate"],
  ["2035-03-05", null, "payDate"],
  ["2019-01-02", "09:00", "payDate"],
  ["2026-03-03", "17:01", "arriveBy"],
])("refuses %s %s beside %s", (payDate, arriveBy, field) => {
  const outcome = attempt(() => compute("abc-fof", { type: "OTHER", payDate, arriveBy }));
  expect(outcome).toMatchObject({ refusal: { details: { fields: [{ field }] } } });
});

it.each([
  { hours: [] },
  { hours: [["11:30", "09:00"]] },
  {
    hours: [
      ["09:00", "14:00"],
      ["13:00", "17:00"],
    ],
  },
  { cutoff: "5pm" },
  { sendByType: { RENT: "10:00" } },
  { arriveByType: { IPO: "18:00" } },
  { leadBeforeCutoff: { minutes: -1, count: "clock" } },
  { sendby: "15:00" },
])("refuses timing with %j", (change) => {
  expect(timingSchema.safeParse({ ...worked.presets["abc-fof"], ...change }).success).toBe(false);
});
