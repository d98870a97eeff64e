import { isCoded } from "@/lib/domain/accounting/exceptions/fair-price";
import { POCKET_CHANGE, POCKET_END, SIDE_POCKET, valueOfAssets } from "@/lib/domain/accounting/exceptions/side-pocket";
import { overlap } from "@/lib/domain/accounting/exceptions/spell";
import { securityKey, subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import type { ValuesIn } from "@/lib/domain/agreements/matters/matter";
import { requireBetween } from "@/lib/domain/agreements/matters/require-dates";
import { PARTIES } from "@/lib/domain/platform/actor";
import { fen, formatAmount, yuan } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { firstValuationDay } from "@/lib/server/accounting/exceptions/date-bounds";
import { sidePocketsOf } from "@/lib/server/accounting/exceptions/side-pockets";
import { reworkFeesFrom } from "@/lib/server/accounting/fees/rework-fees";
import { hasStep } from "@/lib/server/agreements/matters/courses";
import { type Drawn, matterKind, type Setting } from "@/lib/server/agreements/matters/kind";
import type { Matter } from "@/lib/server/generated/prisma/client";
import type { Write } from "@/lib/server/platform/write";
import { rejudgeFrom } from "@/lib/server/supervision/facts/rejudge";
import { finderOf, type StoredTable } from "@/lib/server/supervision/holdings/stored-tables";

type Contents = Pick<ValuesIn<typeof SIDE_POCKET>, "from" | "assets">;

const codeField = (place: number): string => `values.assets.${place}.code`;

/** An asset is in one pocket at a time, and is listed there once. */
async function requireUnpocketed({ tx, fund, course }: Setting, { from, assets }: Contents): Promise<void> {
  const taken = ((await sidePocketsOf(tx, [fund.id])).get(fund.id) ?? [])
    .filter((pocket) => pocket.id !== course[0]?.id && overlap(pocket, { from, until: null }))
    .flatMap(({ contents }) => contents.at(-1)?.assets ?? []);
  const bare = (code: string): string => subjectKey(code).replace(/\.[A-Z]+$/, "");
  const mayBeOne = (a: string, b: string): boolean =>
    [subjectKey(a), bare(a)].includes(subjectKey(b)) || subjectKey(a) === bare(b);
  for (const [place, { code }] of assets.entries())
    if ([...taken, ...assets.slice(0, place)].some((other) => mayBeOne(other.code, code)))
      throw refusal("ALREADY_POCKETED", { code }, codeField(place));
}

const tablesBefore = finderOf<Pick<StoredTable, "fundId" | "date" | "netAssets" | "holdings">>(
  "HoldingsTable",
  `"netAssets", "holdings"`,
  `"date" < $3`,
);

/** A mistyped code would take nothing out of the limits, so each is looked up in the proposer's own last table. */
async function requireHeld({ tx, fund, side }: Setting, { from, assets }: Contents): Promise<void> {
  const table = (await tablesBefore(tx, side, from, [fund.id])).get(fund.id);
  if (!table) return;
  for (const [place, { code }] of assets.entries()) {
    const lines = table.holdings.filter((line) => isCoded(line, code));
    if (lines.length === 0) throw refusal("POCKET_NOT_HELD", { code, date: table.date }, codeField(place));
    if (new Set(lines.map(securityKey)).size > 1) throw refusal("POCKET_CODE_AMBIGUOUS", { code }, codeField(place));
  }
  if (valueOfAssets(assets) > fen(table.netAssets))
    throw refusal("POCKET_OVER_NET_ASSETS", { most: formatAmount(table.netAssets, "CNY"), date: table.date });
}

async function drawContents(setting: Setting, contents: Contents): Promise<Drawn<typeof SIDE_POCKET>> {
  await requireUnpocketed(setting, contents);
  const { from, assets } = contents;
  return { date: from, title: from, key: "side-pocket", found: { total: yuan(valueOfAssets(assets)) } };
}

/** Days before the step keep their fees and their runs. */
async function followPocket(w: Write, { fundId, date }: Pick<Matter, "fundId" | "date">): Promise<void> {
  await rejudgeFrom(w, [fundId], PARTIES, date);
  await reworkFeesFrom(w, fundId, date);
}

const isStanding = ({ course }: Pick<Setting, "course">): boolean => !hasStep(course, POCKET_END);

const sidePocket = matterKind({
  definition: SIDE_POCKET,
  isOpen: ({ terms }) => terms.duties.valuation.sidePocket,
  async drawUp(setting, values) {
    requireBetween("from", values.from, await firstValuationDay(setting), setting.today);
    await requireHeld(setting, values);
    return drawContents(setting, values);
  },
  onConfirmed: followPocket,
});

const pocketChange = matterKind({
  definition: POCKET_CHANGE,
  isOpen: isStanding,
  async drawUp(setting, values) {
    const { tx, fund, course, today } = setting;
    requireBetween("from", values.from, course.at(-1)?.date ?? null, today);
    const own = (await sidePocketsOf(tx, [fund.id])).get(fund.id)?.find(({ id }) => id === course[0]?.id);
    const known = own?.contents[0]?.assets.map(({ code }) => subjectKey(code)) ?? [];
    for (const [place, { code }] of values.assets.entries())
      if (!known.includes(subjectKey(code))) throw refusal("POCKET_TAKES_NO_MORE", { code }, codeField(place));
    return drawContents(setting, values);
  },
  onConfirmed: followPocket,
});

const pocketEnd = matterKind({
  definition: POCKET_END,
  isOpen: isStanding,
  drawUp({ course, today }, { date }) {
    requireBetween("date", date, course[0]?.date ?? null, today);
    return { date, title: date };
  },
  onConfirmed: followPocket,
});

export const POCKET_KINDS = [sidePocket, pocketChange, pocketEnd];
