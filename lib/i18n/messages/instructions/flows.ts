import type { Messages } from "@/lib/i18n/types";

/** What transfers, receipts and instructions that move no money say differently from a payment. */
export const flows = {
  flows: {
    groups: {
      pay: ["付款", "Payments"],
      transfer: ["本基金账户之间", "Between the fund’s accounts"],
      receive: ["收款", "Receipts"],
      none: ["不涉及划款", "No money moves"],
    },
    marks: { transfer: ["调", "Own"], receive: ["收", "In"], none: ["非款", "No cash"] },
    titles: {
      pay: ["划款指令", "Payment instruction"],
      transfer: ["调拨指令", "Transfer instruction"],
      buying: ["购汇指令", "Purchase of foreign currency"],
      selling: ["结汇指令", "Sale of foreign currency"],
      crossing: ["外币兑换指令", "Exchange instruction"],
      receive: ["收款指令", "Receipt instruction"],
      none: ["业务指令", "Instruction"],
    },
    amount: {
      pay: ["划款金额", "Amount"],
      transfer: ["划出金额", "Amount out"],
      receive: ["收款金额", "Amount"],
      none: ["预计金额或价值", "Estimated value"],
      principal: ["支取本金", "Principal withdrawn"],
    },
    date: {
      pay: ["支付日期", "Payment date"],
      transfer: ["支付日期", "Payment date"],
      receive: ["应到账日期", "Due on"],
      none: ["办理日期", "To be done on"],
      by: ["截止日期", "Last day"],
    },
    time: ["截止时点（选填）", "By (optional)"],
    timeShown: ["截止时点", "By"],
    fromAccount: ["付款账户", "Paying account"],
    toAccount: ["收款账户", "Receiving account"],
    ownAccount: ["资金账户", "Cash account"],
    toPayee: ["付给外部收款人", "A payee outside the fund"],
    noOtherAccount: [
      "本基金还没有其他可用账户。请管理员在“资金头寸”中新增。",
      "The fund has no other such account yet. An admin can add one under Cash.",
    ],
    arrival: ["转入", "Where it arrives"],
    toCurrency: ["买入币种", "Currency bought"],
    toAmount: ["买入金额", "Amount bought"],
    rate: ["汇率", "Rate"],
    rateHint: [
      "1 {base} 兑 {quote}。留空则按两个金额计算。",
      "{quote} for 1 {base}. Left empty, it follows from the amounts.",
    ],
    rateShown: ["1 {base} = {rate} {quote}", "1 {base} = {rate} {quote}"],
    firstLeg: [
      "这是按回购首期指令自动生成的到期指令，请核对后提交。首期：",
      "Drafted from the repo’s first leg, which is ",
    ],
    expectedItem: ["查看预计收支", "See the expected items"],
    awaitingMoney: [
      "已列入预计收支。款项到账并经两人入账后，本指令自动变为已执行。",
      "It is an expected receipt. It is executed once two people have booked the money.",
    ],
    status: {
      receive: { PAYING: ["待收款", "Expected"], FAILED: ["未收到", "Not received"] },
      none: { PAYING: ["办理中", "In hand"], FAILED: ["办理失败", "Not done"] },
    },
    actions: {
      receive: { release: ["放行待收", "Release"], fail: ["登记未收到", "Mark as not received"] },
      none: {
        release: ["放行办理", "Release"],
        fail: ["登记办理失败", "Mark as not done"],
        confirm: ["确认已办理", "Confirm as done"],
      },
    },
    hints: {
      transfer: {
        confirm: [
          "银行已办妥时，录入流水号。转出和转入同时入账。",
          "Once the bank has done it, enter its reference. Both accounts are posted together.",
        ],
      },
      receive: {
        release: [
          "放行后列入预计收支，入账前不计入可用头寸。",
          "It becomes an expected receipt. Nothing is available until it is booked.",
        ],
        fail: [
          "款项不会到账时办理：一人登记，另一人签名确认。",
          "For money that will not come. One person proposes it, and another signs.",
        ],
      },
      none: {
        release: [
          "放行后即可办理，管理人不能再撤销。不占用头寸。",
          "It can then be carried out, and the manager can no longer cancel. No cash is held.",
        ],
        confirm: ["办妥后，录入受理编号或凭证号。", "Once it is done, enter the number that it was accepted under."],
        fail: [
          "未能办理时：一人登记，另一人签名确认。",
          "Where it could not be done. One person proposes it, and another signs.",
        ],
      },
    },
    keyingHint: [
      "不涉及划款的指令，录入证券或基金代码；没有金额的，金额录入 0。",
      "Where no money moves, key the code of the security or fund. Where there is no amount, key 0.",
    ],
    agreeFailed: ["确认未完成", "Agree that it failed"],
    stamp: { none: ["已办理", "DONE"] },
    reference: ["受理编号", "Reference"],
    doneOn: { receive: ["到账日期", "Received on"], none: ["办理日期", "Done on"] },
    due: { receive: ["应到账", "Due"], none: ["应办结", "To be done by"] },
    left: ["剩余工作时间", "Working time left"],
  },
  accountKinds: {
    CUSTODY: ["托管户", "Custody"],
    CCDC_DVP: ["中债 DVP 资金账户", "CCDC DVP"],
    SHCH_DVP: ["上清所 DVP 资金账户", "SHCH DVP"],
    RESERVE: ["备付金", "Settlement reserve"],
    FUTURES_MARGIN: ["期货保证金", "Futures margin"],
    OVERSEAS: ["境外账户", "Overseas"],
  },
  checkNames: { accounts: ["基金账户", "The fund’s accounts"] },
  checks: {
    BOTH_ACCOUNTS_OWN: ["转出、转入账户都是本基金的在用账户。", "Both accounts are the fund’s, and open."],
    LEGS_AGREE: [
      "两个账户都属于本基金，两边金额与汇率 {rate} 相符。",
      "Both accounts are the fund’s, and the amounts agree with the rate {rate}.",
    ],
    PAYEE_IS_OWN_ACCOUNT: [
      "收款账号是本基金的另一个账户。改用“内部调拨”可两边同时入账，否则转入须另行记账。",
      "The payee is another of the fund’s accounts. A transfer would post both sides; as a payment, its credit must be booked by hand.",
    ],
    ACCOUNT_CLOSED: [
      "账户 {number} 已于 {date} 销户，请改用其他账户。",
      "Account {number} was closed on {date}. Use another.",
    ],
    ACCOUNT_RENUMBERED: [
      "指令上的账号 {was} 已更正为 {number}。请重新保存草稿，已发送的须更正重发。",
      "The account {was} has been corrected to {number}. Save the draft again, or correct and resend the instruction.",
    ],
  },
  fields: { EXCHANGE_RATE_MALFORMED: ["请填写大于零的数，如 7.1052。", "Give a number above nought, such as 7.1052."] },
  refusals: {
    ACCOUNT_NOT_OF_FUND: [
      "这不是本基金的账户。资金只能在同一只基金的账户之间调拨，不能划给另一只基金。",
      "That is not one of this fund’s accounts. Money is transferred only within a fund, never between funds.",
    ],
    ACCOUNT_IN_OTHER_CURRENCY: ["该账户的币种是 {currency}。", "That account is in {currency}."],
    PAYEE_IS_NOT_THE_ACCOUNT: [
      "收款人与所选的基金账户不符。调拨和收款不用填写收款人。",
      "The payee is not the fund’s account that was chosen. A transfer or a receipt needs no payee.",
    ],
    TRANSFER_TO_ITSELF: ["转入和转出是同一个账户。", "Both legs are on the same account."],
    TRANSFER_BETWEEN_CURRENCIES: [
      "两个账户币种不同，请改用“购付汇”。",
      "The accounts are in different currencies. Use Foreign exchange.",
    ],
    EXCHANGE_IN_ONE_CURRENCY: [
      "两个账户币种相同，请改用“内部调拨”。",
      "The accounts are in one currency. Use Transfer.",
    ],
    LEGS_DISAGREE_WITH_RATE: [
      "两边金额与汇率不符：按 1 {base} = {rate} {quote}，应买入 {currency} {expected}。",
      "The amounts disagree with the rate: at 1 {base} = {rate} {quote}, this buys {currency} {expected}.",
    ],
    RATE_IMPOSSIBLE: ["两边金额相差过大，请核对。", "The two amounts are too far apart for any rate. Check them."],
    MATURES_BY_THEN: [
      "这笔业务于 {date} 到期，只能改到此前的日期。请撤销后按新的期限重新发送。",
      "It matures on {date}, so it can only move to an earlier day. Cancel it, and send it again with its new term.",
    ],
    RECEIPT_NEEDS_BOOKING: [
      "收款指令不能手工确认。请由两人把到账的款项入账，指令随即变为已执行。",
      "A receipt is not confirmed by hand. It is executed once two people have booked its money.",
    ],
    RECEIPT_IS_THE_CUSTODIANS: [
      "这一项来自收款指令，须由托管人核销。",
      "This item is a receipt instruction’s, so the custodian settles it.",
    ],
  },
} satisfies Messages;
