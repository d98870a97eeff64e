import type { Messages } from "@/lib/i18n/types";

const WHAT = [
  "{kind, select, DIVIDEND {现金分红} other {净赎回款}}",
  "{kind, select, DIVIDEND {the cash dividend} other {the net redemption}}",
] as const;

const FEE = [
  "{kind, select, MANAGEMENT_FEE {管理费} CUSTODY_FEE {托管费} other {销售服务费}}",
  "{kind, select, MANAGEMENT_FEE {Management fee} CUSTODY_FEE {Custody fee} other {Sales service fee}}",
] as const;

export const duties = {
  nav: { duties: ["到期提醒", "Due dates"] },
  duties: {
    description: [
      "本方尚未办结的费用、交收、分红、估值、报告、原件和回函，办结后自动消失。",
      "Your side’s unfinished fees, settlements, dividends, valuations, reports, originals and replies. Each goes when it is done.",
    ],
    previous: ["上个月", "Previous month"],
    next: ["下个月", "Next month"],
    thisMonth: ["本月", "This month"],
    closed: ["休", "Shut"],
    weekdays: ["一 二 三 四 五 六 日", "Mon Tue Wed Thu Fri Sat Sun"],
    list: ["到期事项", "What is due"],
    wholeMonth: ["查看整月", "Whole month"],
    due: ["期限", "Due"],
    task: ["事项", "Task"],
    none: ["没有待办的到期事项", "Nothing is due"],
    kinds: {
      settlement: ["交收", "Settlement"],
      clearing: ["场内清算", "Clearing"],
      dividend: ["分红", "Dividend"],
      fee: ["费用", "Fee"],
      valuation: ["估值", "Valuation"],
      original: ["原件", "Original"],
      reply: ["函件", "Letter"],
      cure: ["违规纠正", "Cure date"],
    },
    tasks: {
      toInstruct: [
        `{side, select, manager {为${WHAT[0]}出具指令} other {${WHAT[0]}：等待管理人的指令}}`,
        `{side, select, manager {Instruct} other {Await the instruction for}} ${WHAT[1]}`,
      ],
      drafted: [`签发${WHAT[0]}指令`, `Sign and send ${WHAT[1]}`],
      sent: [
        `{side, select, manager {${WHAT[0]}：等待托管人划款} other {审核并划付${WHAT[0]}}}`,
        `{side, select, manager {Await payment of} other {Review and pay}} ${WHAT[1]}`,
      ],
      toReceive: [
        "{side, select, manager {督促净申购款到账} other {查收净申购款}}",
        "{side, select, manager {See that the net subscription is paid in} other {Check that the net subscription has come}}",
      ],
      differs: ["处理计算金额与指令或到账的差额", "Resolve the difference from what was instructed or received"],
      figures: ["导入 {date} 的登记机构数据", "Import the registrar’s figures for {date}"],
      fee: [
        `{month} ${FEE[0]}：{state, select, held {等待估值} noAccount {待指定收款账户} toConfirm {待双方确认} drafted {签发指令} sent {{side, select, manager {等待托管人划款} other {审核并划付}}} other {{side, select, manager {出具指令} other {等待管理人的指令}}}}`,
        `${FEE[1]} for {month}: {state, select, held {awaits valuations} noAccount {needs a notified account} toConfirm {both sides to confirm} drafted {sign and send} sent {{side, select, manager {await payment} other {review and pay}}} other {{side, select, manager {instruct} other {await the instruction}}}}`,
      ],
      comingFees: ["支付 {month} 的费用（月末结算）", "Pay the fees for {month}, worked out when it ends"],
      valuation: ["录入 {date} 的估值", "Enter the valuation for {date}"],
      valuationDiffers: ["核对 {date} 的估值差异", "Resolve the difference in the valuation for {date}"],
      plan: [
        "{side, select, manager {分红方案：等待托管人确认} other {复核并确认分红方案}}",
        "{side, select, manager {Await confirmation of} other {Check and confirm}} the dividend plan",
      ],
      noticeOriginal: [
        "{side, select, manager {送达} other {签收}}授权通知 {number} 的原件",
        "{side, select, manager {Deliver} other {Receive}} the original of notice {number}",
      ],
      paperOriginal: [
        "{side, select, manager {送达} other {签收}}纸质指令 {number} 的原件",
        "{side, select, manager {Deliver} other {Receive}} the original of paper {number}",
      ],
    },
  },
} satisfies Messages;
