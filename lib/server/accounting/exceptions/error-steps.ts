import { compensationFor, shareRecovery } from "@/lib/domain/accounting/exceptions/compensation";
import {
  ERROR_ASSESSMENT,
  ERROR_CLOSING,
  ERROR_CORRECTION,
  ERROR_DISMISSAL,
  ERROR_RECOVERY,
  errorStageOf,
  VALUATION_ERROR,
} from "@/lib/domain/accounting/exceptions/valuation-error";
import { feesOn } from "@/lib/domain/accounting/fees/fee-sheet";
import { scaledRate } from "@/lib/domain/accounting/fees/rate";
import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { requireBetween } from "@/lib/domain/agreements/matters/require-dates";
import { formatRate } from "@/lib/domain/agreements/terms/parts";
import type { Side } from "@/lib/domain/platform/actor";
import type { FeeType } from "@/lib/domain/platform/instruction-types";
import { fen, formatAmount, yuan } from "@/lib/domain/platform/money/money";
import { conflict, invalid, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import { firstStep, lastStep, stepsOf } from "@/lib/server/agreements/matters/courses";
import { settingOf } from "@/lib/server/agreements/matters/draw-up";
import { matterKind, type Setting } from "@/lib/server/agreements/matters/kind";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import type { Matter } from "@/lib/server/generated/prisma/client";
import {
  awaitCompensation,
  compensationItems,
  dropCompensation,
  owedToFund,
  receivedFor,
} from "./awaited-compensation";
import { lastForeseenDay } from "./date-bounds";
import { classIn, errorFinding, unitValueIn } from "./find-error";

/** Every step is dated as the error is, so that an auditor sees all of a course or none. */
function placeIn(course: Matter[]): { date: string; title: string } {
  const { date, title } = firstStep(course, VALUATION_ERROR).content;
  return { date, title };
}

function requireGiven(field: string, value: string | undefined, isNeeded: boolean): void {
  if (isNeeded && value === undefined) throw invalid({ field: `values.${field}`, code: "REQUIRED" });
}

const mayBeReopened = ({ course }: Pick<Setting, "course">): boolean =>
  !["closed", "dismissed"].includes(errorStageOf(course));

async function requireNothingPaid({ tx, course }: Setting): Promise<void> {
  const items = await compensationItems(tx, firstStep(course, VALUATION_ERROR));
  if (items.some(({ status }) => status === "settled")) throw conflict("COMPENSATION_PAID");
}

/** Those that the error's class bore on its day. */
async function feeRatesOf(
  { tx, fund, terms }: Setting,
  finding: ValuesIn<typeof VALUATION_ERROR>,
): Promise<Record<Side, string>> {
  const rows = await tx.termsVersion.findMany({
    where: { fundId: fund.id },
    select: { id: true, effectiveAt: true },
    orderBy: { version: "asc" },
  });
  const termsWithId = await termsOfEach(
    tx,
    rows.map(({ id }) => id),
  );
  const versions = rows.map(({ id, effectiveAt }) => ({ from: beijingDate(effectiveAt), terms: termsWithId(id) }));
  function rateOf(type: FeeType): string {
    const fees = feesOn({ terms, versions }, type, finding.date);
    const own = fees.find(({ shareClass }) => shareClass === classIn(finding));
    return (own ?? fees.find(({ shareClass }) => shareClass === null))?.annualRate ?? "0";
  }
  return { manager: rateOf("MANAGEMENT_FEE"), custodian: rateOf("CUSTODY_FEE") };
}

const assessment = matterKind({
  definition: ERROR_ASSESSMENT,
  isOpen: mayBeReopened,
  async drawUp(setting, { cause, custodianPercent, fundLoss, holderLoss }) {
    await requireNothingPaid(setting);
    const { values, found } = firstStep(setting.course, VALUATION_ERROR).content;
    const rates = await feeRatesOf(setting, values);
    const { rule, bears, paysFund, reimbursed } = compensationFor(setting.terms.duties.valuation, {
      ...{ ...found, cause, custodianPercent, rates },
      ...{ fundLoss: fen(fundLoss), holderLoss: fen(holderLoss) },
    });
    return {
      ...placeIn(setting.course),
      found: {
        ...{ rule, managerBears: yuan(bears.manager), custodianBears: yuan(bears.custodian) },
        ...{ fromManager: yuan(paysFund.manager), fromCustodian: yuan(paysFund.custodian) },
        ...(rule === "feeRates" && { rates: `${formatRate(rates.manager)} : ${formatRate(rates.custodian)}` }),
        ...(reimbursed > 0n && { reimbursed: yuan(reimbursed) }),
      },
    };
  },
  onConfirmed: dropCompensation,
});

/** Where Hufu holds the day and the terms date the correction back, the figure that counts must be the right one. */
async function requireDayCorrected({ tx, fund, terms, course }: Setting): Promise<void> {
  const { values, found } = firstStep(course, VALUATION_ERROR).content;
  const { date, correct } = values;
  const day = await tx.valuation.findUnique({ where: { fundId_date: { fundId: fund.id, date } } });
  if (!found.backdated || !day?.manager || !day.custodian) return;
  if (unitValueIn(day.agreed ?? [], values, terms) !== scaledRate(correct))
    throw conflict("ERROR_DAY_NOT_CORRECTED", { date, correct });
}

const correction = matterKind({
  definition: ERROR_CORRECTION,
  isOpen: ({ course }) => errorStageOf(course) === "assessed",
  async drawUp(setting, values) {
    const { course, today } = setting;
    const { values: finding, found } = firstStep(course, VALUATION_ERROR).content;
    const owed = owedToFund(course);
    requireGiven("payBy", values.payBy, owed.manager + owed.custodian > 0n);
    requireGiven("filedOn", values.filedOn, found.grade !== "error");
    requireGiven("announcedOn", values.announcedOn, found.grade === "announce");
    for (const field of ["date", "filedOn", "announcedOn"] as const)
      requireBetween(field, values[field], finding.foundOn, today);
    requireBetween("payBy", values.payBy, finding.foundOn, lastForeseenDay(setting));
    await requireDayCorrected(setting);
    return placeIn(course);
  },
  async onConfirmed(w, { fundId, courseId, content: { side, values } }) {
    if (values.payBy) await awaitCompensation(w, await settingOf(w, fundId, side, courseId), values.payBy);
  },
});

const closing = matterKind({
  definition: ERROR_CLOSING,
  isOpen: ({ course }) => errorStageOf(course) === "corrected",
  async drawUp({ tx, course, today }, { holdersPaidOn }) {
    const error = firstStep(course, VALUATION_ERROR);
    const items = await compensationItems(tx, error);
    const open = items.find(({ status }) => status === "open");
    if (open) throw conflict("COMPENSATION_AWAITED", { amount: formatAmount(open.amount, "CNY") });
    const { values, found } = lastStep(course, ERROR_ASSESSMENT).content;
    requireGiven("holdersPaidOn", holdersPaidOn, fen(values.holderLoss) > 0n && found.rule !== "neither");
    requireBetween("holdersPaidOn", holdersPaidOn, error.content.values.foundOn, today);
    const { manager, custodian } = owedToFund(course);
    const received = yuan(await receivedFor(tx, items));
    return { ...placeIn(course), found: { owed: yuan(manager + custodian), received } };
  },
});

function borneIn(course: Matter[]): { bears: Record<Side, bigint>; recovered: bigint; left: bigint } {
  const { managerBears, custodianBears } = lastStep(course, ERROR_ASSESSMENT).content.found;
  const bears = { manager: fen(managerBears), custodian: fen(custodianBears) };
  const recovered = stepsOf(course, ERROR_RECOVERY).reduce((sum, { content }) => sum + fen(content.values.amount), 0n);
  return { bears, recovered, left: bears.manager + bears.custodian - recovered };
}

const recovery = matterKind({
  definition: ERROR_RECOVERY,
  isOpen: ({ course }) => errorStageOf(course) === "closed" && borneIn(course).left > 0n,
  drawUp({ course, today }, { date, amount }) {
    requireBetween("date", date, firstStep(course, VALUATION_ERROR).content.values.foundOn, today);
    const { bears, recovered, left } = borneIn(course);
    if (fen(amount) === 0n || fen(amount) > left)
      throw refusal("MATTER_AMOUNT_BEYOND", { most: formatAmount(left, "CNY") }, "values.amount");
    const { manager, custodian } = shareRecovery(bears, recovered, fen(amount));
    return { ...placeIn(course), found: { toManager: yuan(manager), toCustodian: yuan(custodian) } };
  },
});

const dismissal = matterKind({
  definition: ERROR_DISMISSAL,
  isOpen: mayBeReopened,
  async drawUp(setting) {
    await requireNothingPaid(setting);
    return placeIn(setting.course);
  },
  onConfirmed: dropCompensation,
});

export const ERROR_KINDS = [errorFinding, assessment, correction, closing, recovery, dismissal];
