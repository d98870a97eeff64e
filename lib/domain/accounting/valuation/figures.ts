import { z } from "zod";
import { FEE_EXCLUSIONS, type FeeExclusion } from "@/lib/domain/agreements/terms/money-terms";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { divideHalfUp, fen, parseAmount, yuan } from "@/lib/domain/platform/money/money";
import { reportTo } from "@/lib/domain/platform/parse";
import type { FieldProblem } from "@/lib/domain/platform/refusal";
import { dateText, optionalText, text } from "@/lib/domain/platform/text";
import { toHalfWidth } from "@/lib/domain/platform/typed-text";

export const figureText = text(64).transform((typed, context) => {
  const minor = reportTo(context, parseAmount(typed, "CNY", { allowZero: true }));
  return minor === undefined ? z.NEVER : yuan(minor);
});

export const classFiguresSchema = z.object({
  shareClass: z.string().nullable(),
  netAssets: z.string(),
  units: z.string(),
  excluded: z.partialRecord(z.enum(FEE_EXCLUSIONS), z.string()),
});
export type ClassFigures = z.infer<typeof classFiguresSchema>;

/** One side's valuation of one day: a line for each share class, in the terms' order. */
export type Figures = ClassFigures[];

/** One share class of one fund on one day, as it is typed or imported. */
export const valuationRowSchema = z.object({
  fundCode: text(20),
  date: dateText,
  shareClass: optionalText(10)
    .nullish()
    .transform(
      (typed) =>
        toHalfWidth(typed ?? "")
          .toUpperCase()
          .replace(/类$/, "") || null,
    ),
  netAssets: figureText,
  units: figureText,
  excluded: z.partialRecord(z.enum(FEE_EXCLUSIONS), figureText).default({}),
});
export type ValuationRow = z.output<typeof valuationRowSchema>;
export type TypedValuationRow = z.input<typeof valuationRowSchema>;

export const classesOf = ({ valuation }: Terms): (string | null)[] =>
  valuation.shareClasses.length > 0 ? valuation.shareClasses : [null];

export const exclusionsOf = ({ fees }: Terms): FeeExclusion[] =>
  FEE_EXCLUSIONS.filter((kind) => fees.items.some(({ excludes }) => excludes === kind));

/** A blank exclusion is never taken as nothing: that would overcharge the fund. */
export function problemsWithLine(line: ClassFigures, terms: Terms): FieldProblem[] {
  const problems: FieldProblem[] = [];
  if (!classesOf(terms).includes(line.shareClass)) {
    const classes = terms.valuation.shareClasses.join(", ") || "none";
    problems.push({ field: "shareClass", code: "VALUATION_CLASS_WRONG", params: { classes } });
  }
  if ((fen(line.units) === 0n) !== (fen(line.netAssets) === 0n))
    problems.push({ field: "units", code: "VALUATION_UNITS_ZERO" });
  const wanted = exclusionsOf(terms);
  for (const kind of FEE_EXCLUSIONS) {
    const [field, given] = [`excluded.${kind}`, line.excluded[kind]];
    if (wanted.includes(kind) && given === undefined) problems.push({ field, code: "EXCLUSION_REQUIRED" });
    if (!wanted.includes(kind) && fen(given ?? "0") > 0n) problems.push({ field, code: "EXCLUSION_NOT_IN_TERMS" });
  }
  return problems;
}

/** In one form, so that equal figures are equal data. */
export function figuresOf(lines: ClassFigures[], terms: Terms): Figures {
  return classesOf(terms).flatMap((wanted) =>
    lines
      .filter(({ shareClass }) => shareClass === wanted)
      .map(({ shareClass, netAssets, units, excluded }) => ({
        shareClass,
        netAssets,
        units,
        excluded: Object.fromEntries(exclusionsOf(terms).map((kind) => [kind, excluded[kind]])),
      })),
  );
}

/** In the last of `decimals` places, rounded half up. A class with no units has none. */
export const scaledUnitValue = ({ netAssets, units }: ClassFigures, decimals: number): bigint | null =>
  fen(units) === 0n ? null : divideHalfUp(fen(netAssets) * 10n ** BigInt(decimals), fen(units));

export function scaledText(scaled: bigint, decimals: number): string {
  const digits = scaled.toString().padStart(decimals + 1, "0");
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

export const valuedClassSchema = classFiguresSchema.extend({ unitValue: z.string().nullable() });
export type ValuedClass = z.infer<typeof valuedClassSchema>;

export const withUnitValues = (figures: Figures, decimals: number): ValuedClass[] =>
  figures.map((line) => {
    const scaled = scaledUnitValue(line, decimals);
    return { ...line, unitValue: scaled === null ? null : scaledText(scaled, decimals) };
  });
