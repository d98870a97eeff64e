import { expect, test } from "vitest";
import { KNOWN_YEARS as calendar } from "@/lib/domain/agreements/calendar/known-years";
import { PRESETS, type PresetId } from "@/lib/domain/agreements/terms/presets";
import { connectDueOf, type ConnectPart } from "@/lib/domain/cash/stock-connect";
import type { DefaultType } from "./default";
import { timetableOf } from "./timetable";
import { type ClearingWarning, warningDueOf } from "./warning";

// The last trading day before the Spring Festival. T+1 is 24 February.
const date = "2026-02-13";
const said = (due: { date: string; time: string | null }) => `${due.date.slice(5)} ${due.time}`;

test.each<[PresetId, ClearingWarning["kind"], string]>([
  ["abc-fof", "overbought", "02-24 12:00"],
  ["icbc-hybrid", "overbought", "02-24 10:00"],
  ["cmb-fof", "overbought", "02-24 11:00"],
  ["cmb-fof", "overboughtEarly", "02-24 08:30"],
  ["cmb-fof", "oversold", "02-24 23:59"],
  ["cmb-fof", "pledge", "02-24 11:00"],
  ["boc-hybrid", "oversold", "02-24 10:00"],
])("%s times a warning: %s", (id, kind, due) => {
  expect(said(warningDueOf({ kind, tradeDate: date }, { calendar, terms: PRESETS[id], today: date }))).toBe(due);
});

const connectDue = (id: PresetId, connect: ConnectPart, direction: "in" | "out", on = date) =>
  said(connectDueOf(calendar, PRESETS[id].duties.clearing, { connect, direction, date: on }));

test.each<[PresetId, string[]]>([
  ["abc-fof", ["02-24 14:00", "02-26 12:00", "02-24 10:00", "02-24 12:00"]],
  ["boc-hybrid", ["02-24 14:00", "02-26 12:00", "02-24 09:30", "02-24 17:00"]],
  ["cmb-fof", ["02-24 14:00", "02-26 12:00", "02-24 09:30", "02-24 17:00"]],
])("%s funds and returns Stock Connect's money", (id, times) => {
  const parts = ["trades", "other"] as const;
  expect(parts.flatMap((part) => [connectDue(id, part, "out"), connectDue(id, part, "in")])).toEqual(times);
});

test("a holiday brings the money forward, and no time is guessed", () => {
  expect(connectDue("cmb-fof", "holidayTrades", "out")).toBe("02-13 16:00");
  expect(() => connectDue("cmb-fof", "holidayTrades", "out", "2026-03-06")).toThrow("NOT_BEFORE_HOLIDAY");
  expect(() => connectDue("icbc-hybrid", "trades", "out")).toThrow("CONNECT_TIME_NOT_AGREED");
});

test.each<[PresetId, DefaultType, string]>([
  ["cmb-fof", "securities", "pay 02-24 23:59"],
  ["cmb-fof", "cash", "name 02-24 14:00, pay 02-25 23:59, sell 02-26 00:00"],
  ["cmb-fof", "repo", "pay 02-24 12:00"],
  ["cmb-fof", "connect", "pay 02-24 16:00, stop 02-25 00:00"],
  ["cmb-qdii", "advance", "pay 03-09 23:59, sell 03-10 00:00"],
  ["abc-fof", "cash", "pay 02-24 12:00"],
])("%s has a timetable for a default: %s", (id, type, timetable) => {
  const rows = timetableOf(calendar, PRESETS[id], { type, date, custodianInDefault: true });
  expect(rows.map((row) => `${row.step} ${said(row)}`).join(", ")).toBe(timetable);
});
