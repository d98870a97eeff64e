import type { Messages } from "@/lib/i18n/types";

export const clearingTerms = {
  terms: {
    groups: { clearing: ["场内清算与交收违约", "Clearing and defaults"] },
    lines: {
      clearingTime: {
        label: ["{label}", "{label}"],
        text: [
          "T+{days} 日{time, select, null {日终} other { {time} }}前。",
          "By T+{days}{time, select, null {} other {, {time}}}.",
        ],
      },
      coverPercent: {
        label: ["交收担保", "Cover"],
        text: [
          "{value, select, null {未约定。} other {透支时可划转价值为其 {value}% 的证券；免除标识按同一比例提交现金。}}",
          "{value, select, null {None is agreed.} other {Securities worth {value}% of an overdraft may be taken. An unlock order needs as much in cash.}}",
        ],
      },
      withholds: {
        label: ["暂不交付", "Withholding"],
        text: [
          "{value, select, true {交收违约时，托管人可暂不交付相应的价款或证券。} other {未约定。}}",
          "{value, select, true {In a default, the custodian may keep back the price or the securities.} other {None is agreed.}}",
        ],
      },
    },
  },
  termFields: {
    duties_clearing_times_connectPay: ["港股通交易资金备足", "Stock Connect trades funded"],
    duties_clearing_times_connectReturn: ["港股通交易资金返还", "Stock Connect trades returned"],
    duties_clearing_times_connectHolidayPay: ["内地假期前港股通资金备足", "Funded before a mainland holiday"],
    duties_clearing_times_connectOtherPay: ["港股通风控等资金备足", "Stock Connect margin and fees funded"],
    duties_clearing_times_connectOtherReturn: ["港股通风控等资金返还", "Stock Connect margin returned"],
    duties_clearing_times_securitiesBy: ["超卖补足证券", "Oversold securities made good"],
    duties_clearing_times_pledgeBy: ["欠库补券或提交现金", "A pledge shortfall covered"],
    duties_clearing_times_unlockBy: ["免除标识指令", "An unlock order sent"],
    duties_clearing_times_nameBy: ["申报待处置证券", "Securities named for disposal"],
    duties_clearing_times_cashBy: ["资金违约后补足", "A cash default paid"],
    duties_clearing_times_repoBy: ["回购违约后支付", "A repo default paid"],
    duties_clearing_times_redeemBy: ["回购违约扣券后补足", "Paid after seizure for a repo"],
    duties_clearing_times_connectBy: ["港股通违约后补足", "A Stock Connect default paid"],
    duties_clearing_times_advanceBy: ["收到通知后偿还垫款", "An advance repaid after notice"],
    duties_clearing_coverPercent: ["交收担保比例（%）", "Cover (%)"],
    duties_clearing_withholds: ["违约时可暂不交付价款或证券", "Price or securities may be withheld"],
  },
} as const satisfies Messages;
