import { expect, test } from "vitest";
import { neighboursOf } from "./neighbours";

test("a decision leads past colleagues' work and round to the top, even from a place that has left the queue", () => {
  const at = (hour: number) => `2026-03-03T${hour}:00:00+08:00`;
  const queue = [10, 12, 14].map((hour) => ({ id: `${hour}`, at: at(hour), taken: hour === 14 }));
  expect(neighboursOf(queue, { id: "12", at: at(12) })).toEqual({ previous: "10", next: "14", afterDeciding: "10" });
  expect(neighboursOf(queue, { id: "11", at: at(11) })).toEqual({ previous: "10", next: "12", afterDeciding: "12" });
  expect(neighboursOf(queue.slice(0, 1), { id: "10", at: at(10) })).toEqual({});
});
