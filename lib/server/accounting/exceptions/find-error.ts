import { errorStageOf, VALUATION_ERROR } from "@/lib/domain/accounting/exceptions/valuation-error";
import { RATE_SCALE, scaledRate } from "@/lib/domain/accounting/fees/rate";
import { gradeUnitValues } from "@/lib/domain/accounting/valuation/compare";
import { classesOf, type Figures, scaledUnitValue } from "@/lib/domain/accounting/valuation/figures";
import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { requireBetween } from "@/lib/domain/agreements/matters/require-dates";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { valuationSubject } from "@/lib/server/accounting/valuation/stored-valuations";
import { coursesBegunBy } from "@/lib/server/agreements/matters/courses";
import { matterKind, type Setting } from "@/lib/server/agreements/matters/kind";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { firstValuationDay } from "./date-bounds";

type Finding = ValuesIn<typeof VALUATION_ERROR>;

export const classIn = ({ shareClass }: Finding): string | null => shareClass?.toUpperCase() ?? null;

/** A class's unit value in parts of `RATE_SCALE`, so that it compares with one that was typed. */
export function unitValueIn(figures: Figures, finding: Finding, { valuation: { unitDecimals } }: Terms): bigint | null {
  const line = figures.find(({ shareClass }) => shareClass === classIn(finding));
  const scaled = line ? scaledUnitValue(line, unitDecimals) : null;
  return scaled === null ? null : (scaled * RATE_SCALE) / 10n ** BigInt(unitDecimals);
}

function readUnitValue({ valuation: { unitDecimals } }: Terms, field: string, typed: string): bigint {
  const value = scaledRate(typed);
  if (value === 0n || value % (RATE_SCALE / 10n ** BigInt(unitDecimals)) !== 0n)
    throw refusal("NOT_A_UNIT_VALUE", { decimals: unitDecimals }, `values.${field}`);
  return value;
}

/** The custodian's own figure when the wrong one stood: from the day's comparisons, and stated only if it has none. */
async function custodianValueOf({ tx, fund, terms }: Setting, finding: Finding): Promise<bigint | null> {
  const { date, published, custodianStated } = finding;
  const field = "values.custodianStated";
  const entries = await tx.logEntry.findMany({
    where: { logId: fund.id, subjectId: valuationSubject(date), kind: "valuation.compare" },
    select: { kind: true, body: true },
    orderBy: { subjectSeq: "asc" },
  });
  if (entries.length === 0) {
    if (custodianStated === undefined) throw refusal("ERROR_NOT_COMPARED", { date }, field);
    return readUnitValue(terms, "custodianStated", custodianStated);
  }
  const wrong = scaledRate(published);
  const answers = entries
    .map((entry) => bodyOf(entry, "valuation.compare"))
    .filter(({ manager }) => unitValueIn(manager, finding, terms) === wrong)
    .map(({ custodian }) => unitValueIn(custodian, finding, terms));
  if (answers.length === 0) throw refusal("ERROR_NEVER_STATED", { date }, "values.published");
  const value = answers.includes(wrong) ? wrong : (answers.at(-1) ?? null);
  if (custodianStated !== undefined && scaledRate(custodianStated) !== value)
    throw refusal("ERROR_ON_RECORD", {}, field);
  return value;
}

/** The same wrong figure is compensated once. */
async function requireNew({ tx, fund }: Setting, finding: Finding): Promise<void> {
  for (const { first, steps } of await coursesBegunBy(tx, VALUATION_ERROR, [fund.id])) {
    const { values } = first.content;
    const isSame = values.date === finding.date && classIn(values) === classIn(finding);
    if (isSame && scaledRate(values.published) === scaledRate(finding.published) && errorStageOf(steps) !== "dismissed")
      throw refusal("ERROR_ALREADY_FOUND", {}, "values.date");
  }
}

export const errorFinding = matterKind({
  definition: VALUATION_ERROR,
  async drawUp(setting, finding) {
    const { terms, today } = setting;
    const { date } = finding;
    requireBetween("date", date, await firstValuationDay(setting), today);
    requireBetween("foundOn", finding.foundOn, date, today);
    if (!classesOf(terms).includes(classIn(finding))) {
      const classes = terms.valuation.shareClasses.join(", ") || "none";
      throw invalid({ field: "values.shareClass", code: "VALUATION_CLASS_WRONG", params: { classes } });
    }
    const published = readUnitValue(terms, "published", finding.published);
    const correct = readUnitValue(terms, "correct", finding.correct);
    const { grade, percent, reaches } = gradeUnitValues(published, correct, terms.valuation);
    if (grade === "minor") throw refusal("ERROR_NO_DIFFERENCE", {}, "values.correct");
    await requireNew(setting, finding);
    const custodian = await custodianValueOf(setting, finding);
    const { backdatedFrom } = terms.duties.valuation;
    const title = [date, classIn(finding)].filter(Boolean).join(" ");
    return {
      ...{ date, title, key: `valuation-error:${title}` },
      found: {
        ...{ percent, grade, custodianAgreed: custodian === published, custodianWrong: custodian !== correct },
        backdated: backdatedFrom === null || reaches(backdatedFrom),
      },
    };
  },
});
