import { overlap, type Spell } from "@/lib/domain/accounting/exceptions/spell";
import { RESUMPTION, SUSPENSION } from "@/lib/domain/accounting/exceptions/suspension";
import { RATE_SCALE, scaledRate } from "@/lib/domain/accounting/fees/rate";
import { scaledText } from "@/lib/domain/accounting/valuation/figures";
import type { FoundIn, ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { requireBetween } from "@/lib/domain/agreements/matters/require-dates";
import { formatRate } from "@/lib/domain/agreements/terms/parts";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { addDays } from "@/lib/domain/platform/time";
import { reworkFeesFrom } from "@/lib/server/accounting/fees/rework-fees";
import { firstStep, hasStep } from "@/lib/server/agreements/matters/courses";
import { matterKind, type Setting } from "@/lib/server/agreements/matters/kind";
import { Prisma } from "@/lib/server/generated/prisma/client";
import { firstValuationDay, lastForeseenDay } from "./date-bounds";
import { suspensionsOf } from "./suspensions";

async function requireAlone({ tx, fund, course }: Setting, spell: Spell, field: string): Promise<void> {
  const others = (await suspensionsOf(tx, [fund.id])).get(fund.id) ?? [];
  const other = others.find((one) => one.id !== course[0]?.id && overlap(one, spell));
  if (other) throw refusal("ALREADY_SUSPENDED", { date: other.from }, field);
}

/** Their share of the last agreed net assets, which must reach any that the terms set. */
async function weighSpecificAssets(
  { tx, fund, terms }: Setting,
  { from, ground, specificAssets }: ValuesIn<typeof SUSPENSION>,
): Promise<FoundIn<typeof SUSPENSION>> {
  const field = "values.specificAssets";
  if (ground !== "specificAssets") {
    if (specificAssets !== undefined) throw refusal("SPECIFIC_ASSETS_UNASKED", {}, field);
    return {};
  }
  if (specificAssets === undefined) throw invalid({ field, code: "REQUIRED" });
  const last = await tx.valuation.findFirst({
    where: { fundId: fund.id, date: { lt: from }, agreed: { not: Prisma.AnyNull } },
    orderBy: { date: "desc" },
  });
  const netAssets = (last?.agreed ?? []).reduce((sum, line) => sum + fen(line.netAssets), 0n);
  // A fund that is valued elsewhere has nothing here to weigh them against.
  if (netAssets === 0n) return {};
  const percent = scaledText((fen(specificAssets) * 10_000n) / netAssets, 2);
  const { suspendAt } = terms.duties.valuation;
  if (suspendAt && fen(specificAssets) * RATE_SCALE < netAssets * scaledRate(suspendAt))
    throw refusal("SPECIFIC_ASSETS_TOO_FEW", { percent, least: formatRate(suspendAt) }, field);
  return { netAssets: yuan(netAssets), percent };
}

const suspension = matterKind({
  definition: SUSPENSION,
  async drawUp(setting, values) {
    const { from, resumeOn } = values;
    requireBetween("from", from, await firstValuationDay(setting), lastForeseenDay(setting));
    requireBetween("resumeOn", resumeOn, addDays(from, 1), lastForeseenDay(setting));
    await requireAlone(setting, { from, until: resumeOn ?? null }, "values.from");
    return { date: from, title: from, key: "suspension", found: await weighSpecificAssets(setting, values) };
  },
  onConfirmed: (w, { fundId, date }) => reworkFeesFrom(w, fundId, date),
});

const resumption = matterKind({
  definition: RESUMPTION,
  isOpen: ({ course }) => !hasStep(course, RESUMPTION),
  async drawUp(setting, { resumeOn }) {
    const from = firstStep(setting.course, SUSPENSION).date;
    requireBetween("resumeOn", resumeOn, from, lastForeseenDay(setting));
    await requireAlone(setting, { from, until: resumeOn }, "values.resumeOn");
    return { date: resumeOn, title: resumeOn };
  },
  async onConfirmed(w, { fundId, courseId }) {
    await reworkFeesFrom(w, fundId, (await w.tx.matter.findUniqueOrThrow({ where: { id: courseId } })).date);
  },
});

export const SUSPENSION_KINDS = [suspension, resumption];
