import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addDays } from "@/lib/domain/platform/time";
import { type BreachState, type Finding, isVoid } from "./breach";
import { matchSpells } from "./match-spells";
import { spellsOf } from "./spells";

const seeded = { seed: 11, numRuns: 300 };
const dayOf = (n: number): string => addDays("2026-03-01", n);
const MARKS: Record<string, Omit<Finding, "date">> = {
  F: { outcome: "fail" },
  P: { outcome: "pass" },
  G: { outcome: "gone" },
  I: { outcome: "idle" },
  R: { outcome: "removed" },
  "?": { outcome: "unknown" },
  B: { outcome: "fail", buildingUp: true },
  T: { outcome: "fail", onTrades: true },
  "3": { outcome: "fail", forDays: 3 },
};
const trail = (marks: string): Finding[] => [...marks].map((mark, n) => ({ date: dayOf(n), ...MARKS[mark]! }));
const told = (...args: Parameters<typeof spellsOf>): string[] =>
  spellsOf(...args).map(({ spell: { first, end, fromBuildUp } }) =>
    [Number(first.date.slice(8)), end?.how, end && Number(end.on.slice(8)), fromBuildUp && "build-up"]
      .filter(Boolean)
      .join(" "),
  );

describe("a group's spells", () => {
  it.each([
    ["PFFPF", ["2 cured 4", "5"]],
    ["F??F", ["1"]],
    ["F?G", ["1 cured 3"]],
    ["FIFR", ["1 lapsed 2", "3 removed 4"]],
    ["BBB", []],
    ["BB?FP", ["4 cured 5 build-up"]],
    ["BPF", ["3"]],
    ["33P33", []],
    ["33?3P", ["1 cured 5"]],
    ["TTGT", ["1", "2", "4"]],
  ])("%s gives %j", (marks, spells) => expect(told(trail(marks))).toEqual(spells));

  it("end at a closure, after which a failure is a new one", () => {
    const closure = { how: "closed", on: dayOf(8), through: dayOf(1) } as const;
    expect(told(trail("F??F"), [closure])).toEqual(["1 closed 9", "4"]);
    expect(told(trail("TTT"), [closure])).toEqual(["1", "2 closed 9", "3"]);
    expect(told(trail("FP"), [closure])).toEqual(["1 cured 2"]);
  });

  const marks = fc.array(fc.constantFrom("F", "F", "P", "?", "G"), { maxLength: 14 }).map((some) => some.join(""));

  it("are the runs of failures that no clearing day interrupts", () => {
    const property = fc.property(marks, (text) => {
      const runs = [...text.matchAll(/F[F?]*([PG]?)/g)];
      const expected = runs.map((run) => `${run.index + 1}${run[1] ? ` cured ${run.index + run[0].length}` : ""}`);
      expect(told(trail(text).reverse())).toEqual(expected);
    });
    fc.assert(property, seeded);
  });

  it("are stored the same whatever the order of days and corrections, and no stored breach is lost", () => {
    const arrivals = fc.array(fc.tuple(fc.nat(7), fc.constantFrom("F", "F", "P", "?")), { maxLength: 30 });
    const property = fc.property(arrivals, (days) => {
      const findings = new Map<number, Finding>();
      const stored: { state: BreachState }[] = [];
      for (const [n, mark] of days) {
        findings.set(n, { date: dayOf(n), ...MARKS[mark]! });
        const found = spellsOf([...findings.values()]);
        const { kept, dropped } = matchSpells(found, stored);
        for (const { spell, breach } of kept) {
          if (breach) breach.state.spell = spell;
          else stored.push({ state: { spell, notices: [] } as unknown as BreachState });
        }
        for (const { breach, into } of dropped) {
          expect(into).not.toBe(breach);
          breach.state.spell = { ...breach.state.spell, end: { how: into ? "merged" : "corrected", on: "" } };
        }
        const again = matchSpells(found, stored);
        expect([again.dropped, again.kept.filter(({ breach }) => !breach)]).toEqual([[], []]);
      }
      const standing = stored.map(({ state }) => state.spell).filter((spell) => !isVoid(spell));
      standing.sort((a, b) => a.first.date.localeCompare(b.first.date));
      const inOrder = [...findings].sort(([a], [b]) => a - b).map(([, finding]) => finding);
      expect(standing).toEqual(spellsOf(inOrder).map(({ spell }) => spell));
    });
    fc.assert(property, seeded);
  });
});
