import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { ABC_FOF_LIMITS } from "./limits/abc-fof";
import {
  ALWAYS_ASSUMED,
  AS_CMB_FOF,
  fee,
  TWO_WORKING_HOURS,
  USUAL,
  USUAL_DAY,
  USUAL_FEES,
  USUAL_LAGS,
  USUAL_NOTICE,
  USUAL_VALUATION,
} from "./usual";

/** A fund of funds in the custody of 中国农业银行. */
export const abcFof: Terms = {
  ...USUAL,
  preset: "abc-fof",
  timing: { ...USUAL_DAY, leadBeforeCutoff: TWO_WORKING_HOURS, leadBeforeArrival: TWO_WORKING_HOURS },
  funding: { due: { days: 1, time: "12:00" }, earlyTime: null, onlyIfOverbought: false },
  notice: { ...USUAL_NOTICE, takesEffect: "at-confirmation", announceDays: 3, custodianStaffDays: 1 },
  faults: { authority: "suspend", elements: "suspend", seal: "suspend", breach: "reject", breachReported: false },
  shortFunds: { automaticFor: ["REDEMPTION"], ipoLast: false },
  paper: { ...USUAL.paper, signersCompared: false },
  lists: { ...USUAL.lists, restrictedPapersDays: 1 },
  valuation: { ...USUAL_VALUATION, lagDays: 2 },
  fees: {
    ...USUAL_FEES,
    items: [
      fee("MANAGEMENT_FEE", "0.006", { excludes: "manager-funds" }),
      fee("CUSTODY_FEE", "0.0015", { excludes: "custodian-funds" }),
    ],
  },
  settlement: {
    registrarDataDue: { days: 1, time: "15:00" },
    lagDays: USUAL_LAGS,
    receivableBy: "15:00",
    payableBy: null,
  },
  dividends: { ...USUAL.dividends, par: "1.00" },
  supervision: {
    ...USUAL.supervision,
    traits: ["open-ended", "fof"],
    books: { securities: "daily", trades: "before-publication", managerPrevails: true },
    limits: ABC_FOF_LIMITS,
  },
  clauses: {
    authority: "六（二）",
    elements: "六（三）",
    timing: "六（四）",
    review: "六（四）",
    cash: "六（四）",
    wrongInstruction: "六（五）",
    breach: "六（六）",
    noticeChange: "六（八）",
    paper: "六（一）",
    lists: "三",
    letters: "三（八）、四（二）",
    valuation: "八",
    fees: "十一",
    settlement: "七",
    dividends: "九",
    records: "十三",
  },
  assumed: [...ALWAYS_ASSUMED, ...AS_CMB_FOF, "timing.leadBeforeCutoff"],
};
