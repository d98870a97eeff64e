import { expect, test } from "vitest";
import type { InstructionEvent } from "@/lib/domain/instructions/instruction";
import type { Status } from "@/lib/domain/platform/instruction-statuses";
import { setbacksOf } from "./setbacks";

type Taken = [InstructionEvent["action"], Status, string?];

const reasonsAfter = (start: Status, ...steps: Taken[]) =>
  setbacksOf(
    steps.map(([action, to, reason], at) => ({
      action,
      from: steps[at - 1]?.[1] ?? start,
      to,
      reason,
      at: "",
      actor: null,
    })),
  ).map(({ reason }) => reason);

test("a suspension's reason outlives the cancellation that corrects it, but not a resumption", () => {
  const suspend: Taken = ["suspend", "SUSPENDED", "户名不符"];
  expect(reasonsAfter("RECEIVED", suspend, ["cancel", "CANCELLED", "更正"])).toEqual(["户名不符", "更正"]);
  expect(reasonsAfter("RECEIVED", suspend, ["resume", "PROCESSING"], ["reject", "REJECTED", "重复"])).toEqual(["重复"]);
});

test("a returned draft keeps its reason through edits, until it is submitted again", () => {
  const returned: Taken[] = [
    ["return", "DRAFT", "金额有误"],
    ["edit", "DRAFT"],
  ];
  expect(reasonsAfter("PENDING_CHECK", ...returned)).toEqual(["金额有误"]);
  expect(reasonsAfter("PENDING_CHECK", ...returned, ["submit", "PENDING_CHECK"])).toEqual([]);
});

test("both people's words on a failure count once each, and a dismissed one not at all", () => {
  const proposed: Taken = ["fail", "PAYING", "账户已销户"];
  expect(reasonsAfter("PAYING", proposed, ["fail", "FAILED", "账户已销户"])).toEqual(["账户已销户"]);
  expect(reasonsAfter("PAYING", proposed, ["fail", "FAILED", "同意"])).toEqual(["账户已销户", "同意"]);
  expect(reasonsAfter("PAYING", proposed, ["dismiss", "PAYING"])).toEqual([]);
});
