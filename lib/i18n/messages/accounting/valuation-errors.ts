import type { Messages } from "@/lib/i18n/types";

export const valuationErrors = {
  exceptions: {
    memo: ["估值错误赔偿款（{title}）", "Compensation for the valuation error of {title}"],
    record: ["登记估值错误", "Record an error"],
    seeDay: ["查看该日估值", "See the day"],
    suspected: [
      "{shareClass, select, null {} other {{shareClass} 类}}份额净值出现过 {published} 和 {correct} 两个数。如果错误的一个已经公布，请登记。",
      "The unit value{shareClass, select, null {} other { of class {shareClass}}} has been both {published} and {correct}. If the wrong one was published, record it.",
    ],
    errorAt: ["估值错误 {title}：{stage}", "Valuation error {title}: {stage}"],
    awaited: ["等待{payer}于 {at} 前向基金赔付 {amount} 元。", "The fund awaits {amount} from {payer} by {at}."],
    stages: {
      found: ["已登记，待评估", "Found, to be assessed"],
      assessed: ["已评估，待更正", "Assessed, to be corrected"],
      corrected: ["已更正，待办结", "Corrected, to be closed"],
      closed: ["已办结", "Closed"],
      dismissed: ["已撤销", "Dismissed"],
    },
    next: {
      found: [
        "下一步：查明原因，评估基金和持有人的直接损失。",
        "Next, find its cause and assess the direct loss to the fund and its holders.",
      ],
      assessed: [
        "下一步：更正净值，按偏差备案或公告，并定下赔付日期。",
        "Next, correct it, file or announce it as its size requires, and set a day for payment.",
      ],
      corrected: ["下一步：赔偿到位后，由双方确认办结。", "Next, both sides close it once compensation is paid."],
      closed: [
        "此后追回的不当得利，按各自承担的比例分配。",
        "Whatever is recovered from those who gained is shared as the cost was.",
      ],
      dismissed: ["双方确认这项登记不成立。", "Both sides agreed that this finding does not stand."],
    },
    tasks: {
      found: ["{fundCode} {title} 的估值错误：查明原因并评估损失", "{fundCode}: assess the valuation error of {title}"],
      assessed: ["{fundCode} {title} 的估值错误：更正并安排赔付", "{fundCode}: correct the valuation error of {title}"],
      corrected: ["{fundCode} {title} 的估值错误：确认办结", "{fundCode}: close the valuation error of {title}"],
    },
  },
  proposalKinds: {
    "valuation-error": {
      name: ["估值错误", "Valuation error"],
      awaits: ["估值错误待确认：{title}", "Confirm a valuation error: {title}"],
      hint: [
        "登记一个已公布的错误净值。对方确认后，依次评估损失、更正、赔付和办结。",
        "Record a wrong unit value that was published. Once confirmed, it is assessed, corrected, compensated and closed.",
      ],
      fields: {
        date: ["估值日期", "Valuation date"],
        foundOn: ["发现日", "Found on"],
        published: ["已公布的份额净值", "Unit value published"],
        correct: ["正确的份额净值", "Correct unit value"],
        shareClass: ["份额类别", "Share class"],
        custodianStated: ["托管人当时的份额净值", "The custodian’s unit value then"],
        reason: ["情况说明", "What happened"],
        percent: ["偏差（%）", "Deviation (%)"],
        grade: ["等级", "Grade"],
        custodianAgreed: ["托管人确认过错误净值", "The custodian had confirmed it"],
        custodianWrong: ["托管人的计算也有误", "The custodian’s own was wrong"],
        backdated: ["须追溯更正该日", "Its day must be corrected"],
      },
      help: {
        shareClass: ["不分类别的基金留空。", "Empty for a fund with one class."],
        custodianStated: ["仅当该日未在虎符核对时填写。", "Only if the day was not compared in Hufu."],
      },
      options: {
        grade: {
          error: ["未达备案标准", "Below any threshold"],
          file: ["须报监管备案", "To be filed"],
          announce: ["须备案并公告", "To be filed and announced"],
        },
      },
    },
    "error-assessment": {
      name: ["评估损失", "Assess the loss"],
      awaits: ["估值错误的损失评估待确认：{title}", "Confirm an error’s assessment: {title}"],
      hint: [
        "填写原因和直接损失，虎符按条款算出各方的份额。重新评估会取代上一次，之后须再次更正。",
        "Give the cause and the direct loss, and Hufu shares it as the terms say. A new assessment replaces the last, and is corrected again.",
      ],
      fields: {
        cause: ["原因", "Cause"],
        custodianPercent: ["托管人的过错比例（%）", "The custodian’s share of fault (%)"],
        fundLoss: ["基金的损失", "The fund’s loss"],
        holderLoss: ["持有人的损失", "Holders’ loss"],
        basis: ["评估依据", "How it was assessed"],
        rule: ["分担方式", "Borne"],
        rates: ["管理费率 : 托管费率", "Management : custody rate"],
        managerBears: ["管理人最终承担", "The manager bears"],
        custodianBears: ["托管人最终承担", "The custodian bears"],
        fromManager: ["管理人向基金赔付", "The manager pays the fund"],
        fromCustodian: ["托管人向基金赔付", "The custodian pays the fund"],
        reimbursed: ["托管人另向管理人偿付", "The custodian repays the manager"],
      },
      help: {
        custodianPercent: ["仅当条款约定按过错分担时填写。", "Only where the terms share it by fault."],
        fundLoss: ["没有请填 0。", "Give 0 if there is none."],
        holderLoss: [
          "直接赔给持有人，不经托管账户。没有请填 0。",
          "Paid to them, not through the fund. Give 0 if there is none.",
        ],
      },
      options: {
        cause: {
          calculation: ["计算、系统或操作差错", "A slip in calculation or systems"],
          managerData: ["管理人提供的信息有误", "The manager’s information"],
          custodianData: ["托管人提供的信息有误", "The custodian’s information"],
          outside: ["第三方或不可抗力", "A third party, or force majeure"],
        },
        rule: {
          manager: ["由管理人承担", "By the manager"],
          custodian: ["由托管人承担", "By the custodian"],
          feeRates: ["按费率之比分担", "By fee rates"],
          fault: ["按过错分担", "By fault"],
          neither: ["双方均不承担", "By neither side"],
        },
      },
    },
    "error-correction": {
      name: ["更正并赔付", "Correct and compensate"],
      awaits: ["估值错误的更正待确认：{title}", "Confirm an error’s correction: {title}"],
      hint: [
        "须追溯的，请双方先更正该日的估值。确认后，对基金的赔偿列入预计收付。",
        "If it is dated back, both sides first correct that day’s valuation. Once confirmed, the fund expects its compensation.",
      ],
      fields: {
        date: ["更正日", "Corrected on"],
        payBy: ["向基金赔付的期限", "The fund is paid by"],
        filedOn: ["备案日", "Filed on"],
        announcedOn: ["公告日", "Announced on"],
      },
      help: {
        payBy: ["基金有损失时必填。", "Needed if the fund is owed anything."],
        filedOn: ["偏差达到备案标准时必填。", "Needed if it must be filed."],
        announcedOn: ["偏差达到公告标准时必填。", "Needed if it must be announced."],
      },
    },
    "error-closing": {
      name: ["确认办结", "Close the error"],
      awaits: ["估值错误的办结待确认：{title}", "Confirm that an error is closed: {title}"],
      hint: [
        "对基金的赔偿入账后，双方确认错误已得到更正。",
        "Once the fund’s compensation is booked, both sides confirm that it is put right.",
      ],
      fields: {
        holdersPaidOn: ["向持有人赔付日", "Holders paid on"],
        registerCorrected: ["登记机构已更正交易数据", "The registrar has corrected its records"],
        owed: ["应向基金赔付", "Owed to the fund"],
        received: ["已入账", "Booked"],
      },
      help: { holdersPaidOn: ["持有人有损失时必填。", "Needed if they had a loss."] },
    },
    "error-recovery": {
      name: ["分配追回款", "Share a recovery"],
      awaits: ["追回款的分配待确认：{title}", "Confirm how a recovery is shared: {title}"],
      hint: [
        "追回的不当得利按双方各自承担的比例分配。",
        "What is got back from those who gained is shared as the cost was.",
      ],
      fields: { toManager: ["归管理人", "To the manager"], toCustodian: ["归托管人", "To the custodian"] },
    },
    "error-dismissal": {
      name: ["撤销登记", "Dismiss the finding"],
      awaits: ["估值错误的撤销待确认：{title}", "Confirm that an error is dismissed: {title}"],
      hint: [
        "登记有误或不构成估值错误时撤销，基金不再等待赔偿。",
        "For a finding that was mistaken. The fund then expects no compensation.",
      ],
    },
  },
  refusals: {
    NOT_A_UNIT_VALUE: [
      "份额净值须大于 0，最多 {decimals} 位小数。",
      "A unit value is above 0, with at most {decimals} decimals.",
    ],
    ERROR_NO_DIFFERENCE: [
      "两个份额净值相同，不构成估值错误。",
      "The two unit values are the same, so there is no error.",
    ],
    ERROR_NOT_COMPARED: [
      "{date} 的净值未在虎符核对，请填写托管人当时算出的份额净值。",
      "{date} was not compared in Hufu. Give the unit value that the custodian had.",
    ],
    ERROR_NEVER_STATED: [
      "管理人在 {date} 没有报送过这个份额净值，请对照该日的记录。",
      "The manager never stated this unit value for {date}. See that day’s history.",
    ],
    ERROR_ON_RECORD: ["与该日的核对记录不符。此处留空即可。", "The day’s record says otherwise. Leave this empty."],
    ERROR_ALREADY_FOUND: ["这个估值错误已经登记过。", "This error is already on record."],
    ERROR_SHARE_NEEDED: [
      "该基金按过错分担，请填写托管人的比例（0 至 100）。",
      "This fund shares by fault. Give the custodian’s share, from 0 to 100.",
    ],
    ERROR_SHARE_IS_SET: [
      "条款已确定这种情形由谁承担，此处请留空。",
      "The terms settle who bears this. Leave this empty.",
    ],
    ERROR_NO_FEE_RATES: [
      "条款约定按费率分担，却没有管理费率和托管费率。请先变更条款。",
      "The terms share it by fee rates, and give none. Change the terms first.",
    ],
    ERROR_DAY_NOT_CORRECTED: [
      "{date} 现行有效的份额净值还不是 {correct}。请双方先更正该日的估值。",
      "The unit value that counts for {date} is not yet {correct}. Both sides correct that day first.",
    ],
    COMPENSATION_PAID: [
      "赔偿款已经入账，不能再重新评估或撤销。入账有误的，请先冲正。",
      "Compensation has been booked, so this stands. If the entry is wrong, reverse it first.",
    ],
    COMPENSATION_AWAITED: ["还有 {amount} 元赔偿款没有入账。", "Compensation of {amount} has not yet been booked."],
  },
} as const satisfies Messages;
