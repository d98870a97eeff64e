import { readDate } from "@/components/kit/ui/format";
import { formatShare } from "@/lib/domain/agreements/limits/describe-limit";
import {
  type Condition,
  type Cure,
  isJudged,
  type Limit,
  type Selector,
  TESTS_BY_KIND,
} from "@/lib/domain/agreements/limits/limit";
import { type FactName, FACTS } from "@/lib/domain/agreements/limits/vocabulary";
import { shiftDecimal, withoutEndZeros } from "@/lib/domain/platform/money/units";

/* A limit as its form holds it: under the same paths, with blanks for what is absent and percentages for shares. */

export interface ConditionValues {
  fact: FactName;
  test: Condition["test"];
  value: string | number | string[];
}

export interface MatchValues {
  classes: string[];
  when: ConditionValues[];
  measure: string;
  subtract: boolean;
}

const BLANK = {
  ...{ note: "", from: "", to: "", text: "", countsAs: "", until: "", maxDays: "" as number | "" },
  ...{ measure: "", per: "", base: "", forDays: "" as number | "", beforePayment: [] as string[] },
  ...{ onTrades: false, buildUp: false, anyCause: false },
};

export type LimitValues = typeof BLANK &
  Pick<Limit, "id" | "kind" | "clause"> &
  Record<"min" | "max" | "warnWithin", string> &
  Record<"of" | "must" | "onlyIfHolds", MatchValues[]> & {
    onlyIf: ConditionValues[];
    cure: { kind: Cure["kind"]; days: number | ""; months: number | ""; fromNotice: boolean };
    pooled: { scope: string; among: string; exempt: string[] };
  };

const plain = (typed: string): string => typed.normalize("NFKC").trim();

/** Null if it is no percentage. It may be above 100, as leverage is. */
export function shareOfPercent(typed: string): string | null {
  const [, percent] = /^(\d{1,4}(?:\.\d{1,6})?)\s*%?$/.exec(plain(typed)) ?? [];
  return percent === undefined ? null : withoutEndZeros(shiftDecimal(percent, -2));
}

export function numberOfTyped(typed: string): string | null {
  const isNumber = /^(\d{1,16}|\d{1,3}(,\d{3}){1,4})(\.\d{1,8})?$/.test(plain(typed));
  return isNumber ? plain(typed).replaceAll(",", "") : null;
}

const showShare = (share?: string): string => (share === undefined ? "" : formatShare(share).slice(0, -1));
/** What cannot be read is passed on as typed, for the schema to refuse. */
const readShare = (typed: string): string | undefined =>
  typed.trim() ? (shareOfPercent(typed) ?? `${typed}%`) : undefined;

export type ValueShape = "flag" | "lines" | "several" | "rating" | "share" | "number" | "months";

/** The control that a condition's value needs. */
export function shapeOf({ fact, test }: Omit<ConditionValues, "value">): ValueShape {
  const { kind } = FACTS[fact];
  if (kind === "flag" || kind === "share" || kind === "number") return kind;
  if (kind === "date") return "months";
  if (kind === "text") return "lines";
  return test === "in" || test === "notIn" ? "several" : "rating";
}

export function blankCondition(fact: FactName, test = TESTS_BY_KIND[FACTS[fact].kind][0] ?? "is"): ConditionValues {
  const shape = shapeOf({ fact, test });
  return { fact, test, value: shape === "several" ? [] : shape === "flag" ? "true" : "" };
}

function showCondition({ fact, test, value }: Condition): ConditionValues {
  const shape = shapeOf({ fact, test });
  if (shape === "share") return { fact, test, value: showShare(String(value)) };
  return { fact, test, value: shape === "lines" || typeof value === "boolean" ? [value].flat().join("\n") : value };
}

const READERS: Partial<Record<ValueShape, (typed: string) => unknown>> = {
  flag: (typed) => typed === "true",
  share: readShare,
  number: (typed) => numberOfTyped(typed) ?? typed,
  lines: (typed) => typed.split("\n").flatMap((line) => line.trim() || []),
};

function readCondition({ fact, test, value }: ConditionValues): object {
  const read = READERS[shapeOf({ fact, test })];
  return { fact, test, value: read ? read(String(value)) : value };
}

export const showMatch = ({ classes, when = [], measure, subtract }: Selector): MatchValues => ({
  classes,
  when: when.map(showCondition),
  measure: measure ?? "",
  subtract: subtract ?? false,
});

/** Signed terms leave out what is not said. */
const filled = (fields: Record<string, unknown>): object =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value || value === 0)),
  );

const readMatch = ({ classes, when, measure, subtract }: MatchValues): object => ({
  classes,
  ...filled({ when: when.map(readCondition), measure, subtract }),
});

export function valuesOfLimit(limit: Limit): LimitValues {
  const judged = isJudged(limit) ? limit : undefined;
  const ratio = limit.kind === "ratio" ? limit : undefined;
  return {
    ...BLANK,
    ...limit,
    ...{ min: showShare(ratio?.min), max: showShare(ratio?.max), warnWithin: showShare(ratio?.warnWithin) },
    of: limit.kind === "manual" ? [] : limit.of.map(showMatch),
    must: limit.kind === "require" ? limit.must.map(showMatch) : [],
    onlyIfHolds: judged?.onlyIfHolds?.map(showMatch) ?? [],
    onlyIf: judged?.onlyIf?.map(showCondition) ?? [],
    cure: { kind: "none", days: 10, months: 3, fromNotice: false, ...judged?.cure },
    pooled: ratio?.pooled ?? { scope: "", among: "funds", exempt: [] },
  };
}

export const isInDays = (kind: Cure["kind"]): boolean => kind === "trading-days" || kind === "working-days";

function readCure({ kind, days, months, fromNotice }: LimitValues["cure"]): object {
  return filled({
    kind,
    ...(isInDays(kind) && { days, fromNotice }),
    ...(kind === "months-from-rating" && { months }),
  });
}

/** Input for `limitSchema`. */
export function limitFrom(values: LimitValues): unknown {
  const { id, kind, clause, note, from, to, text, countsAs } = values;
  const dates = { from: readDate(from) ?? from.trim(), to: readDate(to) ?? to.trim() };
  const named = { id, kind, clause: clause.trim(), ...filled({ note: note.trim(), ...dates }) };
  if (kind === "manual") return { ...named, text: text.trim() };
  const of = values.of.map(readMatch);
  if (kind === "define") return { ...named, of, countsAs };

  const { onTrades, buildUp, anyCause, forDays, beforePayment, until, maxDays, measure, per, base, pooled } = values;
  const guards = { onlyIfHolds: values.onlyIfHolds.map(readMatch), onlyIf: values.onlyIf.map(readCondition) };
  const switches = filled({ onTrades, buildUp, anyCause, forDays, beforePayment, ...guards });
  const judged = { ...named, of, cure: readCure(values.cure), ...switches };
  if (kind === "forbid") return judged;
  if (kind === "require") return { ...judged, must: values.must.map(readMatch) };
  if (kind === "average-term") return { ...judged, ...filled({ until, maxDays }) };

  const shares = { min: readShare(values.min), max: readShare(values.max), warnWithin: readShare(values.warnWithin) };
  const counted = measure === "total-assets" ? { of: [] } : filled({ per, pooled: pooled.scope && pooled });
  return { ...judged, measure, base, ...filled(shares), ...counted };
}
