import type { Messages } from "@/lib/i18n/types";

export const fees = {
  nav: { fees: ["估值与费用", "Valuation and fees"] },
  fees: {
    list: ["费用", "Fees"],
    description: [
      "双方逐日核对净值；费用按核对后的净值逐日计提，月末生成指令。",
      "Both sides check each day’s value. Fees accrue on it daily, and are drafted at month end.",
    ],
    month: ["计费月份", "Month"],
    empty: ["该月没有费用", "No fees for this month"],
    emptyHint: [
      "录入每日估值，或导入各自系统算出的月度费用后，费用会列在这里。",
      "Fees appear once daily valuations are entered, or a month’s figures imported.",
    ],
    accrued: ["本月计提", "Accrued"],
    soFar: ["已可计算的部分", "Of the days that can be worked out"],
    adjustment: ["调整", "Adjustment"],
    adjustmentFrom: ["{month} 的调整", "Adjustment from {month}"],
    adjustmentSum: ["{month} 现应付 {due} − 已划付 {paid}", "{month} now comes to {due} − {paid} sent"],
    due: ["应付金额", "Amount due"],
    payBy: ["最迟支付日", "Pay by"],
    instruction: ["划款指令", "Instruction"],
    sheet: ["逐日计提明细", "Day by day"],
    openSheet: ["查看计算过程", "See the arithmetic"],
    formula: [
      "H = E × 年费率 ÷ 当年天数，E 为前一估值日资产净值减扣除项（不低于 0），逐日四舍五入到分",
      "H = E × annual rate ÷ days in the year; E is the last valued day’s net assets less exclusions, never below 0; each day rounded half up",
    ],
    line: {
      date: ["计提日", "Day"],
      baseDay: ["净值日期", "Valued on"],
      netAssets: ["资产净值", "Net assets"],
      excluded: ["扣除项", "Excluded"],
      base: ["计费基数 E", "Base E"],
      annualRate: ["年费率", "Annual rate"],
      daysInYear: ["当年天数", "Days in year"],
      fee: ["当日费用 H", "Fee H"],
    },
    noValuation: ["缺估值", "No valuation"],
    states: {
      accruing: ["计提中", "Accruing"],
      held: ["等待估值", "Awaiting valuations"],
      toAgree: ["等待月度核对", "Awaiting both figures"],
      noAccount: ["未指定收款账户", "No account notified"],
      toConfirm: ["待双方确认", "To be confirmed"],
      unpaid: ["待指令", "Awaiting an instruction"],
      drafted: ["已生成指令", "Drafted"],
      sent: ["托管行办理中", "With the custodian"],
      paid: ["已支付", "Paid"],
      nil: ["无需支付", "Nothing to pay"],
    },
    missing: ["以下估值日尚未核对一致：", "These days have no agreed valuation yet:"],
    missingFirst: [
      "缺 {date}{more, plural, =0 {} other { 及另 # 天}}",
      "{date}{more, plural, =0 {} other { and # more}} missing",
    ],
    noAccount: [
      "双方确认这项费用的人民币收款账户后，才能生成指令。",
      "No instruction can be made until both sides have agreed a yuan account for this fee.",
    ],
    notify: ["查看指定账户", "See notified accounts"],
    paidOther: [
      "指令金额为 {paid}，现应付 {due}。差额计入下月。",
      "The instruction is for {paid} and the month now comes to {due}. The difference goes into next month.",
    ],
    draftOther: [
      "指令金额为 {paid}，现应付 {due}。",
      "The instruction is for {paid} and the month now comes to {due}.",
    ],
    updateDraft: ["改为应付金额", "Change to the amount due"],
    draft: ["重新生成指令", "Draft it again"],
    confirm: ["确认金额", "Confirm"],
    confirmHint: [
      "双方都确认后，这笔费用直接交托管人审核，无需另发指令。{signers, plural, =1 {} other {按授权通知，此金额须管理人 # 名签发人分别确认。}}托管人一方的确认人不能再放行这笔付款。",
      "Once both sides have confirmed, the fee enters the custodian’s queue with no further instruction. {signers, plural, =1 {} other {At this amount the notice asks for # of the manager’s signers. }}Whoever confirms it for the custodian cannot release it.",
    ],
    confirmed: ["已确认", "Confirmed"],
    confirmedBy: ["{side}已确认", "{side} confirmed"],
    confirmedByPart: ["管理人已确认 {found}/{needed} 人", "Manager: {found} of {needed} confirmed"],
    confirmation: ["确认费用", "Fee confirmed by"],
    confirmedFor: ["代表{side}确认费用", "Confirmed the fee ({side})"],
    authority: ["支付依据", "Authority"],
    clause: ["托管协议条款：{clause}", "Custody agreement, clause {clause}"],
    basis: ["费用计算", "Fee calculation"],
    inbox: {
      valuations: [
        "{month} 有 {count} 项费用因缺估值无法生成指令",
        "{count, plural, one {# fee} other {# fees}} for {month} held back by missing valuations",
      ],
      account: [
        "{month} 有 {count} 项费用尚未指定收款账户",
        "{count, plural, one {# fee} other {# fees}} for {month} with no notified account",
      ],
      confirmation: [
        "确认 {month} 的 {count} 项费用",
        "Confirm {count, plural, one {# fee} other {# fees}} for {month}",
      ],
    },
  },
  events: {
    fee_accrue: ["月度费用计提", "Month’s fee worked out"],
    fee_confirm: ["确认费用金额", "Fee confirmed"],
  },
  refusals: {
    FEE_NOT_READY: [
      "这项费用现在不能这样办理：已有指令，或仍在等待估值、账户。请刷新查看。",
      "This fee already has an instruction, or still waits for a valuation or an account. Reload to see which.",
    ],
  },
  checkNames: {
    feeAmount: ["费用金额", "Fee amount"],
    feePeriod: ["计费月份", "Fee period"],
  },
  checks: {
    // Read only from checks that are stored with older instructions, like FEE_PERIOD_MAYBE_PAID.
    FEE_PERIOD_MISSING: [
      "未填写计费月份，无法核对计提金额，也无法防止重复支付。",
      "No month is given, so it cannot be checked against the accrual or against paying twice.",
    ],
    FEE_NOT_ACCRUED: [
      "{period} 的这项费用尚无计提结果，金额未经核对。",
      "This fee has no accrual for {period}, so the amount is unchecked.",
    ],
    FEE_VALUATION_MISSING: [
      "{date}{more, plural, =0 {} other { 及另 # 天}} 的估值尚未核对一致，金额未经核对；差额将计入下月。",
      "There is no agreed valuation for {date}{more, plural, =0 {} other { and # more}}, so the amount is unchecked. Any difference goes into next month.",
    ],
    FEE_AS_ACCRUED: [
      "与 {period} 的应付金额 {due} 一致（计提 {accrued}，调整 {adjustment}）。",
      "It is the {due} due for {period} (accrued {accrued}, adjustment {adjustment}).",
    ],
    FEE_NOT_AS_ACCRUED: [
      "{period} 应付 {due}（计提 {accrued}，调整 {adjustment}），与指令金额不符。照此支付的，差额计入下月。",
      "{period} comes to {due} (accrued {accrued}, adjustment {adjustment}), which is not this amount. If it is paid, the difference goes into next month.",
    ],
    FEE_PERIOD_UNPAID: ["{period} 的这项费用没有其他指令。", "No other instruction pays this fee for {period}."],
    FEE_PERIOD_PAID: [
      "{period} 的这项费用已由 {number} 支付（{status}），不能再付。如确有少付，请在该指令上选择“补付”。",
      "This fee for {period} is paid by {number} ({status}) and cannot be paid again. If too little was paid, choose Top up on that instruction.",
    ],
    FEE_PERIOD_UNDER_WAY: [
      "{period} 的这项费用已有指令 {number}（{status}），只有一笔能划出。",
      "This fee for {period} already has {number} ({status}). Only one can be released.",
    ],
    FEE_PERIOD_MAYBE_PAID: [
      "{number}（{status}）是同类费用但未填月份，可能已支付 {period}，请核实。",
      "{number} ({status}) is the same fee with no month given, and may be for {period}. Check it.",
    ],
  },
} satisfies Messages;
