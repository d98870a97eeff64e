import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { KNOWN_YEARS } from "@/lib/domain/agreements/calendar/known-years";
import { type Cure, isJudged } from "@/lib/domain/agreements/limits/limit";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { parse } from "@/lib/domain/platform/parse";
import { finish } from "@/lib/domain/platform/steps";
import { previewLimits } from "@/lib/domain/supervision/preview/preview-limits";
import { limitsPreviewSchema } from "@/lib/domain/supervision/preview/request";
import type { Json } from "../support/api";

const read = (path: string): Json => JSON.parse(readFileSync(`${process.env.PUBLIC_FILES}/../${path}`, "utf8"));

it("gives each sample portfolio its expected outcomes", () => {
  const { cases } = read("cases/limits.json");
  expect(cases.length).toBeGreaterThan(0);
  for (const [index, { outcomes, ...request }] of cases.entries()) {
    const { results } = finish(previewLimits(KNOWN_YEARS, parse(limitsPreviewSchema, request)));
    const found = Object.fromEntries(results.map(({ id, outcome }) => [id, outcome]));
    expect(found, `case ${index}`).toMatchObject(outcomes);
  }
});

describe("the presets' limits", () => {
  const rows: Json[] = read("supervision/limits.json").limits;
  const limits = new Map(
    Object.values(PRESETS).flatMap(({ supervision }) => supervision.limits.map((one) => [one.id, one] as const)),
  );
  const originals = rows.filter(({ sameAs }) => !sameAs);

  /** Hufu is told of no board papers, capital contributions or settlement defaults, so a person answers for those. */
  const takesAPerson = ({ kind, must, checkable, measure }: Json): boolean =>
    kind === "manual" ||
    checkable === "judgement" ||
    measure === "count" ||
    (kind === "before" && !must.custodianConsent);

  function cureText(cure: Cure): string {
    if ("days" in cure) return `${cure.days}-${cure.kind}`;
    return "months" in cure ? `${cure.months}-months-from-rating-report` : cure.kind;
  }

  it("are the agreements' tests, each once", () => {
    expect([...limits.keys()].sort()).toEqual(originals.map(({ id }) => id).sort());
  });

  it("cite their clauses, and those that repeat them", () => {
    for (const { id, sameAs, clause } of rows) {
      // A few places are described in English, around the words that are the clause's own.
      const cited = clause.normalize("NFKC").replace(/, last paragraph|after /, "");
      expect(limits.get(sameAs ?? id)?.clause.normalize("NFKC"), id).toContain(
        sameAs ? cited.split(" ").at(-1) : cited,
      );
    }
  });

  it("have their kinds, cure periods and switches", () => {
    for (const row of originals) {
      const limit = limits.get(row.id)!;
      expect(limit.kind, row.id).toBe(takesAPerson(row) ? "manual" : row.kind.replace("before", "require"));
      if (!isJudged(limit)) continue;
      const { cure, buildUp = false, forDays, beforePayment = [] } = limit;
      expect([cureText(cure), buildUp, forDays, beforePayment.toSorted()], row.id).toEqual([
        row.cure,
        row.buildUp ?? false,
        row.forDays,
        row.beforePayment.toSorted(),
      ]);
      if (row.activeOnly) expect(limit.onTrades, row.id).toBe(true);
      if (row.anyCause) expect(limit.anyCause, row.id).toBe(true);
      if (row.onlyIf) expect(limit.onlyIfHolds, row.id).toBeDefined();
    }
  });

  it("have their bounds, bases, groupings and scopes", () => {
    for (const { id, min, max, base, per, scope, among, exempt = [] } of originals) {
      const limit = limits.get(id);
      if (limit?.kind !== "ratio") continue;
      expect([limit.min ?? null, limit.max ?? null, limit.base, limit.per ?? null], id).toEqual([min, max, base, per]);
      expect(limit.pooled, id).toEqual(scope === "fund" ? undefined : { scope, among, exempt });
    }
  });
});
