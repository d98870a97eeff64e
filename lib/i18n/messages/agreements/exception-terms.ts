import type { Messages } from "@/lib/i18n/types";

/** The terms for valuation's exceptions. */
export const exceptionTerms = {
  terms: {
    groups: { exceptions: ["估值的特殊情形", "Valuation’s exceptions"] },
    errorSharings: {
      fault: ["按过错，逐次商定", "By fault, agreed each time"],
      feeRates: ["按管理费率与托管费率之比", "By the two fee rates"],
    },
    custodianLiabilities: {
      always: ["有过错即承担", "Whenever at fault"],
      ifAgreed: ["仅当其确认过错误净值", "Only if it confirmed the figure"],
      ifWrong: ["仅当其计算也有误", "Only if its own was wrong too"],
    },
    lines: {
      suspendAt: {
        label: ["特定资产与暂停估值", "Suspension for specific assets"],
        text: [
          "{value, select, null {未约定比例。} other {特定资产达到前一估值日资产净值的 {value} 时，经托管人确认后暂停估值。}}",
          "{value, select, null {No share is set.} other {Once they reach {value} of the last net assets, with the custodian’s agreement.}}",
        ],
      },
      sidePocket: {
        label: ["侧袋机制", "Side pocket"],
        text: [
          "{value, select, true {经托管人同意并咨询会计师事务所后可以启用。} other {未约定。}}",
          "{value, select, true {Allowed, with the custodian’s agreement and an accountant’s view.} other {Not provided for.}}",
        ],
      },
      sharedBy: {
        label: ["估值错误的赔偿分担", "Sharing an error’s cost"],
        text: [
          "{value, select, feeRates {双方都有责任时，按管理费率与托管费率之比分担。} other {按各自的过错分担，比例逐次商定。}}",
          "{value, select, feeRates {Where both are liable, in the ratio of the management and custody fee rates.} other {By fault, in shares agreed each time.}}",
        ],
      },
      custodianLiable: {
        label: ["托管人的责任", "The custodian’s liability"],
        text: [
          "{value, select, ifAgreed {仅在其复核确认过错误净值时承担。} ifWrong {仅在其自己的计算也有误时承担。} other {有过错即承担。}}",
          "{value, select, ifAgreed {Only if it had confirmed the wrong figure.} ifWrong {Only if its own figure was wrong too.} other {Whenever it is at fault.}}",
        ],
      },
      managerFirst: {
        label: ["先行赔付", "Who pays first"],
        text: [
          "{value, select, true {管理人先行赔付，再向其他责任方追偿。} other {各方直接赔付各自的部分。}}",
          "{value, select, true {The manager pays all, and then claims others’ shares.} other {Each pays its own share.}}",
        ],
      },
      informantPays: {
        label: ["信息有误", "Wrong information"],
        text: [
          "{value, select, true {因一方提供的信息有误而出错的，由该方独自赔偿。} other {没有单独的约定。}}",
          "{value, select, true {A party whose wrong information caused the error pays alone.} other {There is no separate rule.}}",
        ],
      },
      backdatedFrom: {
        label: ["追溯更正", "Dating a correction back"],
        text: [
          "{value, select, null {更正出错的估值日。} other {偏差不足 {value} 的，在发现日调整，不追溯。}}",
          "{value, select, null {The day of the error is corrected.} other {An error under {value} is put right on the day that it is found, and not dated back.}}",
        ],
      },
    },
  },
  termFields: {
    duties_valuation_suspendAt: ["特定资产达到多少暂停估值", "Suspend when specific assets reach"],
    duties_valuation_sidePocket: ["可以启用侧袋机制", "A side pocket is allowed"],
    duties_valuation_sharedBy: ["估值错误的赔偿分担", "An error’s cost is shared"],
    duties_valuation_custodianLiable: ["托管人何时承担", "The custodian is liable"],
    duties_valuation_managerFirst: ["管理人先行赔付", "The manager pays first"],
    duties_valuation_informantPays: ["提供错误信息的一方独自赔偿", "Whoever gave wrong information pays alone"],
    duties_valuation_backdatedFrom: ["偏差达到多少才追溯更正", "Date a correction back from"],
  },
} as const satisfies Messages;
