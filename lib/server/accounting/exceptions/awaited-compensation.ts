import { ERROR_ASSESSMENT, VALUATION_ERROR } from "@/lib/domain/accounting/exceptions/valuation-error";
import { matterPath } from "@/lib/domain/agreements/matters/matter";
import { PARTIES, type Side } from "@/lib/domain/platform/actor";
import { fen } from "@/lib/domain/platform/money/money";
import { momentAt } from "@/lib/domain/platform/time";
import { translate } from "@/lib/i18n/translate";
import { firstStep, lastStep } from "@/lib/server/agreements/matters/courses";
import type { Setting } from "@/lib/server/agreements/matters/kind";
import { dropExpected, expectItem } from "@/lib/server/cash/forecast/expected-steps";
import type { ExpectedItem, Matter } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { db } from "@/lib/server/platform/runtime";
import type { Write } from "@/lib/server/platform/write";

type OfCourse = Pick<Matter, "fundId" | "courseId">;

const sourceOf = ({ courseId }: OfCourse, side: Side): string => `compensation:${courseId}:${side}`;

/** What each side must pay into the fund, by the last assessment. */
export function owedToFund(course: Matter[]): Record<Side, bigint> {
  const { fromManager, fromCustodian } = lastStep(course, ERROR_ASSESSMENT).content.found;
  return { manager: fen(fromManager), custodian: fen(fromCustodian) };
}

export async function awaitCompensation(w: Write, { course, terms }: Setting, payBy: string): Promise<void> {
  const [error, owed] = [firstStep(course, VALUATION_ERROR), owedToFund(course)];
  const fund = await w.tx.fund.findUniqueOrThrow({ where: { id: error.fundId } });
  for (const side of PARTIES.filter((one) => owed[one] > 0n)) {
    const { name } = await w.tx.organisation.findUniqueOrThrow({ where: { id: fund[`${side}Id`] } });
    await expectItem(w, fund.id, {
      ...{ sourceId: sourceOf(error, side), href: matterPath(error.id), currency: "CNY", kind: "RECEIPT" },
      ...{ amount: owed[side], dueAt: momentAt(payBy, terms.timing.cutoff), counterparty: name },
      memo: translate("zh", "exceptions.memo", { title: error.content.title }),
    });
  }
}

export async function dropCompensation(w: Write, step: OfCourse): Promise<void> {
  for (const side of PARTIES) await dropExpected(w, step.fundId, sourceOf(step, side));
}

export const compensationItems = (tx: Tx, step: OfCourse): Promise<ExpectedItem[]> =>
  tx.expectedItem.findMany({
    where: {
      ...{ fundId: step.fundId, status: { not: "cancelled" } },
      sourceId: { in: PARTIES.map((side) => sourceOf(step, side)) },
    },
  });

/** By the entries that settled them, since a person may have named one that came short. */
export async function receivedFor(tx: Tx, items: ExpectedItem[]): Promise<bigint> {
  const OR = items.flatMap(({ accountId, entrySeq }) => (entrySeq === null ? [] : { accountId, entrySeq }));
  const booked = OR.length > 0 ? await tx.booking.findMany({ where: { OR }, select: { amount: true } }) : [];
  return booked.reduce((sum, { amount }) => sum + amount, 0n);
}

/** For a course that the asker has been shown. */
export async function awaitedCompensation(courseId: string): Promise<ExpectedItem[]> {
  const error = await db().matter.findUniqueOrThrow({ where: { id: courseId } });
  return (await compensationItems(db(), error)).filter(({ status }) => status === "open");
}
