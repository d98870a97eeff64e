import { SEND } from "../../lifecycle";
import { PAYEES } from "../../payees";
import { FUND_OF_FUNDS } from "../../portfolios";
import type { Scene } from "../../scene";
import { storyline } from "../instructions/storyline";

/** A fund of funds may hold no other. The manager signs past the warning, and the custodian's review cannot pass it. */
export const stoppedPurchase: Scene = (setting) =>
  storyline(
    setting,
    setting.minutesAgo(8),
    1,
    {
      ...{ fundCode: "DEMO01", type: "FUND_PURCHASE", amount: "2000000.00", currency: "CNY", payDate: setting.day(0) },
      ...{ purpose: `申购${FUND_OF_FUNDS.heldFundName}`, payee: PAYEES.fundHouse, heldFund: FUND_OF_FUNDS },
    },
    SEND,
  );
