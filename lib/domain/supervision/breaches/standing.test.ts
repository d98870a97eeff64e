import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import type { Cure, JudgedLimit } from "@/lib/domain/agreements/limits/limit";
import { addDays } from "@/lib/domain/platform/time";
import type { BreachState, Cause, Dealing, Finding } from "./breach";
import { spellsOf } from "./spells";
import { decisionOn, noticeTerms, standingOf } from "./standing";

const TEN: Cure = { kind: "trading-days", days: 10 };
const day = { calendar: KNOWN_YEARS, today: "2026-03-04" };
const fails = (date: string, effect: Dealing["effect"] = "none"): Finding => ({
  ...{ date, outcome: "fail", dealing: { from: "trades", effect } },
});

function stateOf(limit: Partial<JudgedLimit>, findings: Finding[], rest: Partial<BreachState> = {}): BreachState {
  return {
    limit: { kind: "forbid", id: "x", clause: "", of: [], cure: TEN, ...limit } as JudgedLimit,
    spell: spellsOf(findings)[0]!.spell,
    reporting: { atOnce: false, uncured: true },
    ...{ decision: null, notices: [], letterIds: [], report: null, closure: null, ...rest },
  };
}
const decided = (state: BreachState, cause: Cause): BreachState => ({
  ...state,
  decision: decisionOn(state, cause, ""),
});
const noticed = (state: BreachState, letterDate: string): BreachState => ({
  ...state,
  notices: [...state.notices, { letterId: "", number: "", on: day.today, ...noticeTerms(state, day, letterDate) }],
});

describe("the cure date", () => {
  it.each<[Partial<JudgedLimit>, Finding[], string, string | null]>([
    // Banks work on 14 and 28 February 2026, and the exchanges do not.
    [{}, [fails("2026-02-12")], "period", "2026-03-06"],
    [{ cure: { kind: "working-days", days: 10 } }, [fails("2026-02-12")], "period", "2026-03-04"],
    [{ cure: { kind: "none" } }, [fails("2026-03-03")], "terms", null],
    [{ cure: { kind: "no-new-purchases" } }, [fails("2026-03-03")], "no-new-purchases", null],
    [{ cure: { kind: "no-new-purchases" } }, [fails("2026-03-03", "caused")], "active", null],
    [{ cure: { kind: "months-from-rating", months: 3 } }, [fails("2026-03-03")], "ratedOn", null],
    [
      { cure: { kind: "months-from-rating", months: 3 } },
      [{ ...fails("2026-03-03"), ratedOn: "2025-11-30" }],
      "period",
      "2026-02-28",
    ],
    [{}, [fails("2026-03-03", "worsened")], "period", "2026-03-17"],
    [{}, [fails("2026-03-03"), fails("2026-03-05", "worsened")], "worsened", "2026-03-17"],
    [{ anyCause: true }, [fails("2026-03-03", "caused")], "period", "2026-03-17"],
    [{ anyCause: true }, [{ ...fails("2026-03-02"), buildingUp: true }, fails("2026-03-03")], "build-up", null],
    [{}, [fails("2099-03-03")], "calendar", null],
  ])("of %j after %j is %s %s", (limit, findings, grace, cureBy) => {
    expect(standingOf(stateOf(limit, findings), day)).toMatchObject({ grace, cureBy });
  });

  it("runs from the letter where the terms say so", () => {
    const state = decided(
      stateOf({ cure: { kind: "working-days", days: 10, fromNotice: true } }, [fails("2026-03-02")]),
      "passive",
    );
    expect(standingOf(state, day)).toMatchObject({ grace: "notice", cureBy: null, needsNotice: true });
    expect(standingOf(noticed(state, "2026-03-05"), day)).toMatchObject({ cureBy: "2026-03-18", needsNotice: false });
  });

  it("is always the one in the last letter, and no worsening puts it off", () => {
    const effects = fc.array(fc.constantFrom<Dealing["effect"]>("none", "none", "worsened", "caused"), {
      minLength: 1,
      maxLength: 20,
    });
    const property = fc.property(
      effects,
      fc.constantFrom<Cause>("passive", "active"),
      fc.nat(40),
      (some, cause, later) => {
        const findings = some.map((effect, n) => fails(addDays("2026-03-03", n), effect));
        const state = noticed(decided(stateOf({}, findings), cause), addDays("2026-03-05", later));
        const standing = standingOf(state, day);
        expect(standing).toMatchObject({
          cause,
          cureBy: state.notices[0]!.cureBy,
          needsDecision: false,
          needsNotice: false,
        });
        if (standing.grace !== "active") expect(standing.cureBy! <= "2026-03-17").toBe(true);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

describe("a report", () => {
  const owed = (findings: Finding[], cause: Cause, reporting = { atOnce: true, uncured: true }) =>
    standingOf(decided(stateOf({}, [fails("2026-03-03"), ...findings], { reporting }), cause), {
      ...day,
      today: "2026-04-01",
    }).reportFrom;

  it("is owed only once a table shows that the cure date was missed, even if it is cured later", () => {
    expect(owed([fails("2026-03-16")], "passive")).toBeNull();
    expect(owed([fails("2026-03-16"), { date: "2026-03-17", outcome: "pass" }], "passive")).toBeNull();
    expect(owed([fails("2026-03-17"), { date: "2026-03-18", outcome: "pass" }], "passive")).toBe("2026-03-18");
    const unknownOnTheDay: Finding[] = [
      { date: "2026-03-17", outcome: "unknown" },
      { date: "2026-03-19", outcome: "pass" },
    ];
    expect(owed(unknownOnTheDay, "passive")).toBe("2026-03-18");
    expect(owed([fails("2026-03-17")], "passive", { atOnce: true, uncured: false })).toBeNull();
  });

  it("is owed at once for an active breach, where the terms say so", () => {
    expect([owed([], "active"), owed([], "active", { atOnce: false, uncured: true })]).toEqual(["2026-03-03", null]);
  });
});
