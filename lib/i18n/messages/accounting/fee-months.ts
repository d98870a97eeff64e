import type { Messages } from "@/lib/i18n/types";

export const feeMonths = {
  feeMonths: {
    type: ["业务类型", "Type"],
    total: ["应付合计", "Total due"],
    counted: [
      "共 {count, number} 项{more, plural, =0 {} other {；另有 # 项尚无金额，未计入}}",
      "{count, plural, one {# fee} other {# fees}}{more, plural, =0 {} other {, without # that have no amount yet}}",
    ],
    notGranted: [
      "审计授权未覆盖整月，未包含：{funds}",
      "Left out, since the grant does not cover the whole month: {funds}",
    ],
    dailySum: ["按日计提合计", "Sum of the days"],
    dailyDiffers: [
      "按日估值算出 {daily}，与双方核对一致的月度金额 {agreed} 不同。以月度金额为准；如需更正，请双方重新录入月度金额。",
      "The daily valuations come to {daily}, and the agreed figure for the month is {agreed}. The agreed figure counts until both sides give another.",
    ],
    confirm: {
      title: ["批量确认费用", "Confirm a month’s fees"],
      choose: ["选择：{fund} {type}", "Choose {fund} {type}"],
      chosen: ["已选 {count, number} 项，合计", "{count, number} chosen, in all"],
      none: ["该月没有待您确认的费用。", "No fee of this month awaits you."],
      hint: [
        "每项费用各签一次，只需输入一次签名密码。双方都确认后直接交托管人审核；托管人一方的确认人不能再放行。",
        "Each fee gets its own signature, with one unlock. Once both sides have confirmed, it enters the custodian’s queue, where its confirmer cannot release it.",
      ],
      others: ["现在不能在此确认的费用", "Fees that cannot be confirmed here now"],
      why: {
        accruing: ["月份尚未结束", "The month has not ended"],
        held: ["缺少核对一致的每日估值或月度金额", "It lacks agreed valuations, or an agreed figure for the month"],
        toAgree: ["双方的月度金额未齐或不一致", "The two sides’ figures are not both in, or differ"],
        noAccount: ["尚未指定收款账户", "No account has been notified"],
        toConfirm: ["您或本方已确认，等待他人确认", "You or your side have confirmed, and it awaits someone else"],
        unpaid: ["条款约定凭指令支付，尚无已发出的指令", "The terms want an instruction, and none has been sent"],
        drafted: ["已生成指令，请在指令中签发", "It has a draft, which is signed as an instruction"],
      },
    },
    figures: {
      title: ["月度核对", "Monthly figures"],
      about: [
        "双方在各自系统中估值的，可各自导入整月的费用计提额。两边相等即照常确认、支付，无需逐日录入估值。",
        "Where each side values in its own system, each imports the month’s accruals. Equal figures are paid like any other fee, with no daily entry.",
      ],
      result: ["核对结果", "Comparison"],
      manager: ["管理人计提", "Manager’s figure"],
      custodian: ["托管人计提", "Custodian’s figure"],
      difference: ["差额", "Difference"],
      agreed: ["双方核对一致的月度金额", "Figure agreed for the month"],
      stands: ["仍以 {agreed} 为准", "{agreed} still counts"],
      statuses: {
        awaiting: ["待一方录入", "One side to come"],
        differs: ["不一致", "Differs"],
        agreed: ["一致", "Agreed"],
      },
      hidden: ["已录入，暂不可见", "Given, and hidden for now"],
      notGiven: ["未录入", "Not given"],
      empty: ["该月还没有导入的月度费用", "No figures for this month"],
      give: ["录入", "Give"],
      correct: ["更正", "Correct"],
      takeBack: ["撤回本方金额", "Take our figure back"],
      accruedHint: [
        "整月计提额，各份额类别合计，不含上月调整。",
        "The whole month’s accrual over all classes, without last month’s adjustment.",
      ],
      reason: ["更正原因", "Reason for the correction"],
      entered: [
        "一致 {agreed} 项，不一致 {differs} 项，待对方录入 {awaiting} 项，无变化 {unchanged} 项",
        "{agreed} agreed, {differs} differ, {awaiting} await the other side, {unchanged} unchanged",
      ],
    },
    import: {
      title: ["导入月度费用", "Import a month’s fees"],
      hint: [
        "列：基金代码、计费月份，以及“管理费、托管费、销售服务费”各一列，或“业务类型、本月计提”每项一行。金额为整月计提额（元），不含上月调整。双方都录入之前互不可见。",
        "Columns: fund code, month, and either one for each fee or a type and an amount. Give the month’s accrual in yuan, without last month’s adjustment. Neither side sees the other’s until both have given one.",
      ],
      read: [
        "读到 {count, number} 项，合计 {total} 元",
        "{count, plural, one {# fee} other {# fees}} read, {total} yuan in all",
      ],
      was: ["本方原金额", "Our earlier figure"],
      send: ["导入并核对", "Import and compare"],
    },
    inbox: {
      due: [
        "请导入 {month} 的月度费用（{count} 项）",
        "Import {count, plural, one {# fee} other {# fees}} for {month}",
      ],
      differs: [
        "{month} 有 {count} 项月度费用双方不一致",
        "{count, plural, one {# figure differs} other {# figures differ}} for {month}",
      ],
      awaiting: [
        "对方已录入 {month} 的 {count} 项月度费用，请录入本方金额",
        "Give your figures for {count, plural, one {# fee} other {# fees}} of {month}",
      ],
    },
  },
  exports: { filters: { state: ["状态", "Status"], figures: ["月度核对结果", "Month’s figures"] } },
  events: {
    fee_state: ["录入月度费用", "Month’s figure given"],
    fee_compare: ["核对月度费用", "Month’s figures compared"],
  },
  refusals: {
    FEE_FIGURES_TOO_MANY: ["一次最多导入 {max} 项费用，请拆分文件。", "At most {max} fees at once. Split the file."],
  },
  fields: {
    FEE_MONTH_NOT_ENDED: ["{month} 尚未结束，请在月末之后录入。", "{month} has not ended. Give its figure afterwards."],
    FEE_MONTH_TOO_EARLY: ["该基金最早可录入 {month} 的费用。", "This fund’s figures can go back to {month}."],
    FEE_FIGURE_REPEATED: [
      "{fundCode} {month} 的这项费用出现了两次。请只保留一行，多个份额类别的填合计数。",
      "This fee of {fundCode} is given twice for {month}. Give one figure, the sum over its classes.",
    ],
    FEE_NOT_IN_TERMS: [
      "{fundCode} 的条款中没有这项费用。请留空，或先变更条款。",
      "The terms of {fundCode} have no such fee. Leave it empty, or change them first.",
    ],
    FIGURE_COLUMN_OF_FEE: [
      "没有找到费用金额。请提供“管理费”“托管费”等列，或“业务类型”和“本月计提”两列。",
      "No fees were found. Give a column for each fee, or one for the type and one for the amount.",
    ],
    FEE_ONLY_YUAN: ["费用只能以人民币计。", "Fees are in yuan only."],
    FEE_FIGURE_AGREED: [
      "核对一致过的金额不能撤回，请录入更正后的金额。",
      "A figure that was agreed cannot be taken back. Give the right one.",
    ],
    FEE_FIGURE_NEEDS_REASON: [
      "{fundCode} {month} 的金额已经核对过，更正须填写原因。",
      "The figure of {fundCode} for {month} has been compared. Say why it changes.",
    ],
  },
} satisfies Messages;
