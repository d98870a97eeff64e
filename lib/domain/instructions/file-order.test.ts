import { expect, test } from "vitest";
import { inFileOrder } from "./file-order";

const row = (id: string, filename: string) => ({ id, filename, line: Number(id.at(-1)), by: "m", day: "2026-03-03" });

test("a file's rows gather in its order at its most urgent one, a late correction among them", () => {
  const lines = [row("a2", "a"), row("a4", "a"), row("b2", "b"), row("b3", "b"), row("a3", "a")];
  expect(inFileOrder(["typed", "b3", "a4", "other", "a2", "b2", "a3"], lines).join()).toBe(
    "typed,b2,b3,a2,a3,a4,other",
  );
});

test("two files of one name are not shuffled together", () => {
  const lines = ["x2", "x3", "y2", "y3"].map((id) => row(id, "pasted"));
  expect(inFileOrder(["x3", "y2", "x2", "y3"], lines).join()).toBe("x2,x3,y2,y3");
});
