import { z } from "zod";
import { RATE_SCALE, scaledRate } from "@/lib/domain/accounting/fees/rate";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { canonicalJson } from "@/lib/domain/platform/log/canonical";
import { type ClassFigures, type Figures, scaledText, scaledUnitValue } from "./figures";

export const VALUATION_STATUSES = ["missing", "awaiting", "differs", "confirmed", "published"] as const;
export type ValuationStatus = (typeof VALUATION_STATUSES)[number];

/** From least to worst. `minor` leaves the unit value as it is; `error` moves it by less than any threshold. */
export const GRADES = ["minor", "error", "file", "announce"] as const;
export type Grade = (typeof GRADES)[number];

export const differenceSchema = z.object({
  shareClass: z.string().nullable(),
  grade: z.enum(GRADES),
  percent: z
    .string()
    .nullable()
    .describe("The gap between the unit values as a share of the custodian's, rounded down"),
});
export type Difference = z.infer<typeof differenceSchema>;

export const areEqual = (one: unknown, other: unknown): boolean => canonicalJson(one) === canonicalJson(other);

/** How far `stated` is from `checked`. Both are on one scale, and `checked` is above 0. */
export function gradeUnitValues(
  stated: bigint,
  checked: bigint,
  { fileAt, announceAt }: Terms["valuation"],
): { grade: Grade; percent: string; reaches: (threshold: string | null) => boolean } {
  const gap = stated > checked ? stated - checked : checked - stated;
  const reaches = (threshold: string | null): boolean =>
    threshold !== null && gap * RATE_SCALE >= checked * scaledRate(threshold);
  const grade = gap === 0n ? "minor" : reaches(announceAt) ? "announce" : reaches(fileAt) ? "file" : "error";
  // Rounded down, so that a gap under a threshold never reads as reaching it.
  return { grade, percent: scaledText((gap * 1_000_000n) / checked, 4), reaches };
}

function gradeLine(
  manager: ClassFigures | undefined,
  custodian: ClassFigures | undefined,
  terms: Terms["valuation"],
): Omit<Difference, "shareClass"> {
  const [stated, checked] = [manager, custodian].map(
    (line) => (line && scaledUnitValue(line, terms.unitDecimals)) ?? 0n,
  );
  if (stated === checked) return { grade: "minor", percent: scaledText(0n, 4) };
  if (!stated || !checked) return { grade: "announce", percent: null };
  const { grade, percent } = gradeUnitValues(stated, checked, terms);
  return { grade, percent };
}

/** One for each share class on which the two sides differ in any figure. */
export function differencesOf(manager: Figures, custodian: Figures, terms: Terms["valuation"]): Difference[] {
  const classes = new Set([...manager, ...custodian].map(({ shareClass }) => shareClass));
  return [...classes].flatMap((shareClass) => {
    const [stated, checked] = [manager, custodian].map((side) => side.find((line) => line.shareClass === shareClass));
    return areEqual(stated ?? null, checked ?? null) ? [] : [{ shareClass, ...gradeLine(stated, checked, terms) }];
  });
}

export const worstGrade = (differences: Difference[]): Grade | null =>
  GRADES.findLast((grade) => differences.some((difference) => difference.grade === grade)) ?? null;

export interface Valuation {
  status: ValuationStatus;
  manager: Figures | null;
  custodian: Figures | null;
  agreed: Figures | null;
}

export const NO_VALUATION: Valuation = { status: "missing", manager: null, custodian: null, agreed: null };

/** After one side's figures are entered or corrected. What counted before stands until the two agree again. */
export function withFigures(before: Valuation, side: "manager" | "custodian", figures: Figures): Valuation {
  const after = { ...before, [side]: figures };
  if (!after.manager || !after.custodian) return { ...after, status: "awaiting" };
  if (areEqual(after.manager, after.custodian)) return { ...after, status: "confirmed", agreed: figures };
  return { ...after, status: "differs" };
}
