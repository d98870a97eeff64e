import { expect, test } from "vitest";
import { urgencyAt } from "./reminders";

test("reminders come at 60 working minutes and escalate at 20", () => {
  expect([61, 60, 21, 20, -1].map(urgencyAt)).toEqual([null, "reminder", "reminder", "escalation", "escalation"]);
});
