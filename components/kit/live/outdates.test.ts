import { expect, test } from "vitest";
import { outdates } from "./outdates";

const DETAIL = "/instructions/0f57be07-3e68-4ecb-b46d-076aaffbf41a";

test.each([
  ["instruction", "/", undefined, false],
  ["instruction", "/instructions", undefined, false],
  ["instruction", "/instructions/new", undefined, false],
  ["instruction", "/people", undefined, false],
  ["instruction", "/cash/DEMO01", undefined, true],
  ["instruction", DETAIL, "DEMO01", true],
  ["instruction", DETAIL, "DEMO02", false],
  ["booking", "/instructions", undefined, false],
  ["booking", "/proposals", undefined, true],
  ["paper", "/instructions", undefined, true],
  ["roster", DETAIL, "DEMO02", true],
  ["everything", "/instructions", undefined, true],
])("a change of %s in DEMO01, on %s showing %s: %s", (topic, path, fund, expected) => {
  expect(outdates({ topics: [topic], funds: ["DEMO01"] }, { path, fund })).toBe(expected);
});
