import type { ExpectedDraft } from "@/lib/domain/cash/expected";
import { fromDecimal, toDecimal } from "@/lib/domain/platform/money/money";
import { listAccounts } from "@/lib/server/cash/accounts/list-accounts";
import { chaseExpected, enterExpected } from "@/lib/server/cash/forecast/change-expected";
import type { ExpectedOutcome } from "@/lib/server/cash/forecast/expected-steps";
import { recordLateReceipts } from "@/lib/server/cash/forecast/record-late-receipts";
import { PAYEES } from "../../payees";
import type { Scene } from "../../scene";
import { importDay, signOff } from "../../statements";

/** A day signed by both, one awaiting the manager, a statement to work through, a late receipt and a shortfall. */
export const reconciliation: Scene = ({ stage, at, day, knows, minutesAgo }) => {
  const expect = async (code: string, draft: Omit<ExpectedDraft, "currency">): Promise<ExpectedOutcome> =>
    enterExpected(await stage.caller("maker"), code, { currency: "CNY", ...draft });
  const counterparty = PAYEES.depositBank.name;
  const deposit = { kind: "RECEIPT", counterparty, memo: "定期存款到期本息" } as const;
  let lateId = "";

  async function reconcile(code: string, offset: number, countersigned: boolean): Promise<void> {
    await importDay(stage, { code, date: day(offset) });
    await signOff(stage, { code, date: day(offset) }, { countersigned });
  }

  async function expectYesterday(): Promise<void> {
    await expect("DEMO03", { ...deposit, amount: "20186500.00", date: day(-1), time: "15:00" });
    const coupon = { kind: "RECEIPT", amount: "1260000.00", memo: "债券付息", time: "15:00" } as const;
    lateId = (await expect("DEMO05", { ...coupon, date: day(-1) })).id;
  }

  async function thisMorning(): Promise<void> {
    await importDay(stage, { code: "DEMO03", date: day(-1) }, [
      { amount: 2018650000n, reference: "HB20817", counterparty, memo: "存款本息划回" },
      { amount: -20000n, reference: "HB20933", memo: "账户维护费" },
    ]);
    await recordLateReceipts();
    await chaseExpected(await stage.caller("clerk"), lateId, { note: "已致电付款方，对方答复今日上午划出" });
  }

  async function expectShortfall(): Promise<void> {
    if (!knows(3)) return;
    const [account] = (await listAccounts((await stage.caller("maker")).actor, "DEMO02")).items;
    const amount = toDecimal(fromDecimal(account?.available ?? "0", "CNY") + 1_200_000_000n, "CNY");
    await expect("DEMO02", {
      kind: "EXCHANGE_SETTLEMENT",
      direction: "out",
      amount,
      date: day(0),
      memo: "场内净买入交收",
    });
    await expect("DEMO02", { ...deposit, amount: "150937500.00", date: day(3), time: "11:00" });
  }

  return [
    [at(-6, "08:50"), () => reconcile("DEMO03", -7, true)],
    [at(-3, "08:50"), () => reconcile("DEMO03", -4, false)],
    [at(-1, "09:05"), expectYesterday],
    [minutesAgo(40), thisMorning],
    [minutesAgo(5), expectShortfall],
  ];
};
