import { grantAudit } from "@/lib/server/agreements/grants/grant-audit";
import { changeAccount } from "../accounts";
import { openFund } from "../cast-funds";
import { seedNotice } from "../cast-notice";
import { notifyAccounts } from "../lists";
import type { Scene } from "../scene";
import { OTHER_BANKS, stageAt } from "./banks";
import { FUNDS_WITH_RESERVE, LARGE_FUNDS } from "./funds";

/** Every fund, with its notified accounts and its auditor, and one notice for each custodian. */
export const opening: Scene = ({ cast, stage, at }) => {
  async function openFunds(): Promise<void> {
    const admin = await stage.caller("manager-admin");
    for (const fund of LARGE_FUNDS) {
      const [players, fundCode] = [stageAt(stage, fund.bank), fund.code];
      cast.funds[fundCode] = await openFund(players, fund, { manager: "manager-admin", custodian: "custodian-admin" });
      await notifyAccounts(players, fundCode);
      await grantAudit(admin, { fundCode, auditorId: cast.organisations.auditor, fromDate: null, toDate: null });
    }
  }

  async function addReserves(): Promise<void> {
    for (const { code, name } of FUNDS_WITH_RESERVE) {
      await changeAccount(stage, code, {
        ...{ change: "add", kind: "RESERVE", currency: "CNY", name, number: `11001018000056010${code.slice(1)}` },
        ...{ bankName: "中国建设银行", bankCode: "105100000017", openingBalance: "5000000.00" },
      });
    }
  }

  async function giveNotices(): Promise<void> {
    for (const [index, bank] of [undefined, ...OTHER_BANKS].entries()) {
      const fundCodes = LARGE_FUNDS.filter((fund) => fund.bank === bank).map(({ code }) => code);
      await seedNotice(cast, stageAt(stage, bank), { number: `示例授字第${101 + index}号`, fundCodes });
    }
  }

  return [
    [at(-24, "09:00"), openFunds],
    [at(-24, "11:00"), addReserves],
    [at(-24, "14:00"), giveNotices],
  ];
};
