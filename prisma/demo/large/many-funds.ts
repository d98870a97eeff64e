import type { FigureRow } from "@/lib/domain/accounting/fees/month-figures";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { scaledRate, RATE_SCALE } from "@/lib/domain/accounting/fees/rate";
import { enterFigures } from "@/lib/server/accounting/fees/figures/enter-figures";
import { confirmListChange } from "../lists";
import type { Scene } from "../scene";
import { shareList } from "../shared-lists";
import { OTHER_BANKS, stageAt } from "./banks";
import { LARGE_FUNDS, type LargeFund, OWN_BANK_FUNDS } from "./funds";

const SHARING = [
  ...OWN_BANK_FUNDS.slice(0, 20),
  ...LARGE_FUNDS.filter(({ bank }) => bank && OTHER_BANKS.indexOf(bank) < 2),
];
const RELATED = ["示例控股集团有限公司", "示例资产管理（香港）有限公司", "示例财富基金销售有限公司"];

/** Funds whose fees are paid on both sides' confirmation. The others' would become drafts. */
const CONFIRMING = OWN_BANK_FUNDS.filter(({ preset }) => PRESETS[preset].fees.paidOn !== "instruction");

/** A twelfth of each yearly rate, on the fund's opening balance. */
function figuresOf({ code: fundCode, preset, balance }: LargeFund, month: string): (FigureRow & { accrued: string })[] {
  const rates = new Map(PRESETS[preset].fees.items.map(({ type, annualRate }) => [type, scaledRate(annualRate)]));
  return [...rates].map(([type, rate]) => ({
    fundCode,
    month,
    type,
    accrued: yuan((fen(balance) * rate) / RATE_SCALE / 12n),
  }));
}

/** A shared list with a change awaiting its custodians, and last month's fees from both sides' own systems. */
export const manyFunds: Scene = ({ stage, day, at, minutesAgo }) => {
  const list = { kind: "RELATED_PARTY" as const, name: "公司关联方名单", fundCodes: SHARING.map(({ code }) => code) };
  let saved: { id: string; revision: string };

  async function share(): Promise<void> {
    const { changes, ...first } = await shareList(stage, { ...list, items: RELATED.map((name) => ({ name })) });
    for (const content of changes)
      await confirmListChange(stageAt(stage, SHARING.find(({ code }) => code === content.fundCode)?.bank), content);
    saved = first;
  }

  function change(): Promise<unknown> {
    const items = [...RELATED.slice(0, 2), "示例股权投资管理有限公司"].map((name) => ({ name }));
    return shareList(stage, { ...list, id: saved.id, baseRevision: saved.revision, items, note: "股权变更" });
  }

  async function giveFigures(): Promise<void> {
    const items = CONFIRMING.flatMap((fund) => figuresOf(fund, monthBefore(monthOf(day(0)))));
    await enterFigures(await stage.caller("maker"), { items });
    // The custodian is a few fen out on its first, and has yet to give its last two.
    const theirs = items
      .slice(0, -2)
      .map((item, index) => (index > 0 ? item : { ...item, accrued: yuan(fen(item.accrued) + 3n) }));
    await enterFigures(await stage.caller("clerk"), { items: theirs });
  }

  return [
    [at(-20, "10:00"), share],
    [minutesAgo(50), giveFigures],
    [minutesAgo(45), change],
  ];
};
