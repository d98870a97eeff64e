import { createTranslator } from "use-intl/core";
import { describe, expect, it } from "vitest";
import { PRESET_IDS, PRESETS } from "@/lib/domain/agreements/terms/presets";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import { flatten } from "@/lib/i18n/catalogue";
import { agreementsMessages } from "@/lib/i18n/messages/agreements";
import { common } from "@/lib/i18n/messages/platform/common";
import type { Locale } from "@/lib/i18n/types";
import { describeTerms, type Say } from "./describe-terms";

const texts = new Map([common, ...agreementsMessages].flatMap((part) => flatten(part)));

function linesOf(terms: SignedTerms, locale: Locale) {
  const onError = (error: Error) => {
    throw error;
  };
  const say: Say = (key, values) =>
    createTranslator({ locale, onError, messages: { text: texts.get(key)![locale === "zh" ? 0 : 1] } })("text", values);
  return describeTerms(terms, { say, list: (items) => items.join(", ") }).flatMap((group) => group.lines);
}

describe.each(["zh", "en"] as const)("in %s", (locale) => {
  it.each(PRESET_IDS)("says every term of %s as a whole sentence", (id) => {
    const lines = linesOf(PRESETS[id], locale);
    expect(
      lines.filter(({ label, text, clause }) => /null|undefined|true|false|NaN|[{}]/.test(label + text + clause)),
    ).toEqual([]);
    // Of supervision, only the limits themselves cite clauses, and the duties cite none.
    expect(lines.filter(({ clause, path }) => !clause && !/^(supervision|duties)\./.test(path))).toEqual([]);
    expect(lines.length).toBeGreaterThan(40);
  });
});

it("gives the figure, the clause and the assumption", () => {
  const lines = linesOf(PRESETS["abc-fof"], "zh");
  expect(lines).toContainEqual({
    id: "leadBeforeCutoff",
    path: "timing.leadBeforeCutoff",
    label: "当日划款",
    text: "在划款截止时间前至少 2 个工作小时送达。",
    clause: "六（四）",
    assumed: true,
  });
  expect(lines.find((line) => line.label === "托管费")).toMatchObject({
    text: expect.stringContaining("0.15%"),
    assumed: false,
  });
});
