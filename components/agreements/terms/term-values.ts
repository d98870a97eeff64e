import { get, set } from "react-hook-form";
import { readDate, readTime } from "@/components/kit/ui/format";
import type { Lead } from "@/lib/domain/agreements/calendar/deadline";
import type { DueTerm, Span } from "@/lib/domain/agreements/duties/things-due";
import type { FeeTerm } from "@/lib/domain/agreements/terms/money-terms";
import { formatRate, rateOfPercent } from "@/lib/domain/agreements/terms/parts";
import { dutiesOf, isAssumed, type SignedTerms, supervisionOf } from "@/lib/domain/agreements/terms/terms";
import { ALL_FIELDS, type FieldKind, LIMITS_PATH } from "./term-fields";

/** Terms as the form holds them: under the same paths, so that a problem finds its field. */
export type TermValues = Record<string, unknown>;

interface Codec {
  show(term: unknown): unknown;
  /** What cannot be read is passed on as typed, for the schema to refuse. */
  read(typed: unknown): unknown;
}

type Blankable<T> = { [Key in keyof T]: NonNullable<T[Key]> | "" };
type Due = { days: number; time: string | null };

const orNull = <T>(typed: T | "" | undefined): T | null => (typed === "" || typed === undefined ? null : typed);
const showPercent = (rate: string | null): string => (rate === null ? "" : formatRate(rate).slice(0, -1));
const readPercent = (typed: string): string | null => (typed.trim() ? (rateOfPercent(typed) ?? `${typed}%`) : null);
const wordsOf = (typed: string): string[] =>
  typed
    .normalize("NFKC")
    .split(/[\s,、;]+/)
    .filter(Boolean);

const SPANS = ["prepare", "review", "finish"] as const;

const PLAIN: Codec = { show: (term) => term ?? "", read: orNull };

const BY_TYPE: Codec = {
  show: (term?: object) => ({ ...term }),
  read(typed: Record<string, string>) {
    const filled = Object.entries(typed).filter(([, value]) => value);
    return filled.length > 0 ? Object.fromEntries(filled) : null;
  },
};

const CODECS: Partial<Record<Extract<FieldKind, string>, Codec>> = {
  flag: { show: (term?: boolean) => term ?? false, read: orNull },
  date: { ...PLAIN, read: (typed = "") => readDate(String(typed)) ?? orNull(typed) },
  percent: { show: showPercent, read: readPercent },
  letters: { show: (term: string[]) => term.join(", "), read: (typed: string) => wordsOf(typed.toUpperCase()) },
  hours: {
    show: (term: string[][]) => term.map((session) => session.join("-")).join(", "),
    read: (typed: string) =>
      wordsOf(typed.replace(/\s*[-–—~～]\s*/g, "-")).map((session) =>
        session.split("-").map((time) => readTime(time) ?? time),
      ),
  },
  lead: {
    show: (term?: Lead) => term ?? { minutes: "", count: "working" },
    read: (typed: Blankable<Lead>) => (typed.minutes === "" ? null : typed),
  },
  due: {
    show: (term: Due | null) => ({ days: term?.days ?? "", time: term?.time ?? "" }),
    read: ({ days, time }: Blankable<Due>) =>
      days === "" && !time ? null : { days: orNull(days), time: orNull(time) },
  },
  thingDue: {
    show: (term: DueTerm | null) => ({
      every: term?.every ?? "",
      ...Object.fromEntries(SPANS.map((span) => [span, term?.[span] ?? { count: "", unit: "working-days" }])),
    }),
    read: (typed: { every: string } & Record<(typeof SPANS)[number], Blankable<Span>>) =>
      typed.every
        ? {
            every: typed.every,
            ...Object.fromEntries(SPANS.map((span) => [span, orNull(typed[span].count) === null ? null : typed[span]])),
          }
        : null,
  },
  timeByType: BY_TYPE,
  calendarByType: BY_TYPE,
  fees: {
    show: (term: FeeTerm[]) =>
      term.map((fee) => ({
        type: fee.type,
        annualRate: showPercent(fee.annualRate),
        rateChanges: fee.rateChanges.map(({ from, annualRate }) => ({ from, annualRate: showPercent(annualRate) })),
        shareClass: fee.shareClass ?? "",
        excludes: fee.excludes ?? "",
      })),
    read: (typed: FeeTerm[]) =>
      typed.map((fee) => ({
        type: fee.type,
        annualRate: readPercent(fee.annualRate),
        rateChanges: fee.rateChanges.map(({ from, annualRate }) => ({ from, annualRate: readPercent(annualRate) })),
        shareClass: orNull(fee.shareClass?.trim().toUpperCase()),
        excludes: orNull(fee.excludes),
      })),
  },
};

const codecOf = (kind: FieldKind): Codec => (typeof kind === "string" && CODECS[kind]) || PLAIN;

export function valuesOf(signed: SignedTerms): TermValues {
  const terms = { ...signed, supervision: supervisionOf(signed), duties: dutiesOf(signed) };
  const values = { preset: terms.preset, clauses: terms.clauses, assumed: terms.assumed };
  for (const [path, kind] of ALL_FIELDS) set(values, path, codecOf(kind).show(get(terms, path)));
  set(values, LIMITS_PATH, terms.supervision.limits);
  // Terms are JSON, and structuredClone came with Chromium 98.
  return JSON.parse(JSON.stringify(values));
}

/** Input for `termsSchema`. A timing rule that is not agreed is absent; any other such term is null. */
export function termsFrom(values: TermValues): SignedTerms {
  const terms = { preset: values.preset, clauses: values.clauses, assumed: values.assumed };
  set(terms, LIMITS_PATH, get(values, LIMITS_PATH));
  for (const [path, kind] of ALL_FIELDS) {
    const term = codecOf(kind).read(get(values, path));
    if (term !== null || !path.startsWith("timing.")) set(terms, path, term);
  }
  return terms as SignedTerms;
}

export const assumedFields = (terms: Pick<SignedTerms, "assumed">): string[] =>
  ALL_FIELDS.map(([path]) => path).filter((path) => isAssumed(terms, path));

/** Marks one field as an assumption or clears it, leaving every other field as it was. */
export function withAssumed(assumed: string[], path: string, on: boolean): string[] {
  if (on) return [...assumed, path];
  const kept = assumed.filter((mark) => !isAssumed({ assumed: [mark] }, path));
  const siblings = assumedFields({ assumed }).filter((other) => other !== path && !isAssumed({ assumed: kept }, other));
  return [...kept, ...siblings];
}
