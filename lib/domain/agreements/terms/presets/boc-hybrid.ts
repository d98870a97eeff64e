import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { BOC_HYBRID_LIMITS } from "./limits/boc-hybrid";
import {
  ALWAYS_ASSUMED,
  AS_ABC_FOF,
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

/** A hybrid fund with A and C shares in the custody of 中国银行. */
export const bocHybrid: Terms = {
  ...USUAL,
  preset: "boc-hybrid",
  timing: {
    ...USUAL_DAY,
    sendBy: "15:00",
    leadBeforeArrival: TWO_WORKING_HOURS,
    sendByType: { IPO: "10:00", T0_SETTLEMENT: "14:00" },
    arriveByType: { REDEMPTION: "16:00" },
  },
  funding: { due: { days: 1, time: "10:00" }, earlyTime: null, onlyIfOverbought: false },
  notice: { ...USUAL_NOTICE, takesEffect: "stated-after-confirmation" },
  faults: {
    authority: "may-reject",
    elements: "may-reject",
    seal: "may-reject",
    breach: "ask-then-reject",
    breachReported: true,
  },
  shortFunds: { automaticFor: [], ipoLast: true },
  valuation: { ...USUAL_VALUATION, shareClasses: ["A", "C"] },
  fees: {
    ...USUAL_FEES,
    items: [
      fee("MANAGEMENT_FEE", "0.015"),
      fee("CUSTODY_FEE", "0.0025"),
      fee("SALES_FEE", "0.006", { shareClass: "C" }),
    ],
    paidOn: "no-instruction",
  },
  settlement: {
    registrarDataDue: { days: 1, time: null },
    lagDays: USUAL_LAGS,
    receivableBy: "16:00",
    payableBy: "16:00",
  },
  supervision: {
    ...USUAL.supervision,
    books: { securities: null, trades: null, managerPrevails: true },
    limits: BOC_HYBRID_LIMITS,
  },
  clauses: {
    authority: "六（一）",
    elements: "六（二）",
    timing: "六（三）",
    review: "六（三）",
    cash: "六（三）",
    wrongInstruction: "六（四）",
    breach: "六（五）",
    noticeChange: "六（七）",
    paper: "六（三）",
    lists: "三（一）",
    letters: "三（三）、四",
    valuation: "八（一）",
    fees: "十一",
    settlement: "七",
    dividends: "九",
    records: "十三",
  },
  assumed: [...ALWAYS_ASSUMED, ...AS_ABC_FOF, ...AS_CMB_FOF],
};
