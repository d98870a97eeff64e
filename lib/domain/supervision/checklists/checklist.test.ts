import { describe, expect, test } from "vitest";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { attempt } from "@/lib/domain/platform/refusal";
import { addDays } from "@/lib/domain/platform/time";
import { answersTo, type ChecklistAnswer } from "./checklist";
import { checklistAround, checklistsOver, type DatedTerms } from "./periods";

const manual = (id: string, rest: object = {}): Limit => ({ kind: "manual", id, clause: "十五", text: id, ...rest });
const version = (since: string, checklistEvery: DatedTerms["terms"]["checklistEvery"], ...limits: Limit[]) => ({
  since,
  terms: { checklistEvery, limits },
});
const YEAR = Array.from({ length: 12 }, (_, index) => `2026-${String(index + 1).padStart(2, "0")}`);

describe("periods", () => {
  const FREQUENCIES = ["month", "quarter", "half-year", "year"] as const;

  test("cover the year once, whenever and however the frequency changes, and an ended one never moves", () => {
    for (const [before, after] of FREQUENCIES.flatMap((one) => FREQUENCIES.map((other) => [one, other] as const)))
      for (const since of YEAR.map((month) => `${month}-15`)) {
        const first = version("2025-06-01", before, manual("a"));
        const both = [first, version(since, after, manual("a"))];
        const periods = checklistsOver(both, YEAR, "2027-01-01");
        const nextDays = periods.map(({ to }) => addDays(to, 1));
        expect([...periods.map(({ from }) => from), "2027-01-01"]).toEqual(["2026-01-01", ...nextDays]);
        expect(checklistsOver(both, YEAR, since)).toEqual(checklistsOver([first], YEAR, since));
      }
  });

  test("are due from the day after their last, and only where they ask something", () => {
    const versions = [version("2026-01-05", "quarter"), version("2026-05-20", "quarter", manual("a"))];
    const ends = (today: string) => checklistsOver(versions, YEAR, today).map(({ to }) => to);
    expect([ends("2026-06-30"), ends("2026-07-01")]).toEqual([[], ["2026-06-30"]]);
  });

  test("ask about whatever bound on any of their days, in its latest wording", () => {
    const versions = [
      version("2026-01-05", "quarter", manual("dropped"), manual("kept"), manual("ended", { to: "2026-03-31" })),
      version("2026-05-20", "quarter", manual("kept", { text: "new" }), manual("later", { from: "2026-07-01" })),
    ];
    const texts = (date: string) => checklistAround(versions, date).items.map(({ text }) => text);
    expect(["2026-02-01", "2026-04-01", "2026-09-30"].map(texts)).toEqual([
      ["dropped", "kept", "ended"],
      ["dropped", "new"],
      ["new", "later"],
    ]);
  });
});

describe("answers", () => {
  const items = ["a", "b"].map((id) => ({ id, clause: "", text: id }));
  const clear = (...ids: string[]): ChecklistAnswer[] => ids.map((id) => ({ id, finding: "clear" }));

  test("are put in the items' order", () => {
    expect(answersTo(items, clear("b", "a"))).toEqual(clear("a", "b"));
  });

  test.each([
    [["a"], "CHECKLIST_ITEM_UNANSWERED"],
    [["a", "b", "c"], "CHECKLIST_ITEM_STRAY"],
    [["a", "a"], "CHECKLIST_ITEM_STRAY"],
  ])("to %j are refused", (ids, code) => {
    expect(attempt(() => answersTo(items, clear(...ids)))).toMatchObject({ refusal: { code } });
  });
});
