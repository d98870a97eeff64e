import type { Messages } from "@/lib/i18n/types";

export const valuation = {
  valuation: {
    byDay: ["净值核对", "Net asset value check"],
    open: ["差异与缺报", "Differences and missing days"],
    openEmpty: ["没有差异，也没有缺报的估值日", "No differences, and no day is missing"],
    noFunds: ["没有符合条件的基金", "No fund matches"],
    date: ["估值日期", "Valuation date"],
    shareClass: ["份额类别", "Share class"],
    className: ["{shareClass} 类", "Class {shareClass}"],
    wholeFund: ["基金整体", "Whole fund"],
    netAssets: ["资产净值", "Net assets"],
    units: ["基金份额", "Units"],
    unitValue: ["份额净值", "Unit value"],
    unitValueOf: ["{side}份额净值", "{side}’s unit value"],
    formula: [
      "份额净值 = 资产净值 ÷ 基金份额，按条款四舍五入",
      "Unit value = net assets ÷ units, rounded half up as the terms say",
    ],
    excluded: {
      "manager-funds": ["本管理人基金", "Manager’s funds"],
      "custodian-funds": ["本托管人基金", "Custodian’s funds"],
      "target-etf": ["目标ETF", "Target ETF"],
    },
    item: ["项目", "Figure"],
    counts: ["现行有效", "In force"],
    dueDate: ["报送期限", "Due"],
    overdue: ["已逾期", "Overdue"],
    notEntered: ["未录入", "Not entered"],
    withheld: ["已录入，暂不可见", "Entered, withheld"],
    blind: [
      "双方各自录入。本方录入之前看不到对方的数据。",
      "Each side enters its own figures, and sees the other’s only after that.",
    ],
    statuses: {
      missing: ["缺报", "Missing"],
      awaiting: ["待另一方录入", "Awaiting one side"],
      differs: ["不一致", "Differs"],
      confirmed: ["核对一致", "Confirmed"],
      published: ["按管理人数据公布", "Published on the manager’s figure"],
    },
    grades: {
      minor: ["不影响份额净值", "Unit value unaffected"],
      error: ["估值错误", "Valuation error"],
      file: ["须报监管备案", "To be filed"],
      announce: ["须备案并公告", "To be filed and announced"],
    },
    deviation: ["{name}：份额净值偏差 {percent}%", "{name}: unit values differ by {percent}%"],
    noDeviation: ["{name}：一方没有份额净值", "{name}: one side has no unit value"],
    differsHint: [
      "请有误的一方更正。无法达成一致时，由管理人按其数据公布。",
      "The side that is wrong corrects its figures. Failing agreement, the manager publishes on its own.",
    ],
    earlierStands: [
      "再次一致之前，费用仍按此前有效的数据计提。",
      "Until the two agree again, fees rest on the figures that counted before.",
    ],
    enter: ["录入估值", "Enter valuations"],
    ownFigures: ["本方数据", "Our figures"],
    typeHint: ["只提交有改动的基金。", "Only the funds that you change are sent."],
    type: ["手工录入", "Type them"],
    import: ["从文件导入", "Import a file"],
    importHint: [
      "列：基金代码、估值日期、份额类别、资产净值、基金份额；有扣除项的另加 本管理人基金、本托管人基金 或 目标ETF。每次最多 {max, number} 行。",
      "Columns: Fund code, Valuation date, Share class, Net assets, Units; and Manager’s funds, Custodian’s funds or Target ETF where excluded. Up to {max, number} rows.",
    ],
    read: ["{name}：读到 {count} 行", "{name}: {count, plural, one {# row} other {# rows}} read"],
    save: ["提交核对", "Submit for checking"],
    saveImport: ["导入并核对", "Import and check"],
    reason: ["更正原因", "Reason for the correction"],
    reasonHint: [
      "更改已比对过的数据时必填，对方可见。",
      "Needed to change figures that have been compared. The other side sees it.",
    ],
    entered: [
      "一致 {confirmed}，不一致 {differs}，待对方 {awaiting}，未变 {unchanged}",
      "{confirmed} confirmed, {differs} differ, {awaiting} await the other side, {unchanged} unchanged",
    ],
    publish: ["按管理人数据公布", "Publish on our figure"],
    publishHint: [
      "该日将一直标注为未经托管人认可，费用按管理人的数据计提。",
      "The day stays marked as not agreed by the custodian, and fees accrue on the manager’s figure.",
    ],
    history: ["记录", "History"],
    enteredBy: ["{side}录入", "{side} entered"],
    inbox: {
      differs: [
        "{count} 个估值日的净值双方不一致",
        "{count, plural, one {# valuation differs} other {# valuations differ}} between the two sides",
      ],
      missing: [
        "{count} 个估值日到期，本方尚未录入",
        "{count, plural, one {# valuation is} other {# valuations are}} due from your side",
      ],
    },
  },
  events: {
    valuation_enter: ["录入估值", "Valuation entered"],
    valuation_compare: ["比对估值", "Valuations compared"],
    valuation_publish: ["按管理人数据公布净值", "Published on the manager’s figure"],
  },
  refusals: {
    VALUATION_MISSING: ["缺少 {date} 的估值，请补上。", "The valuation of {date} is missing. Add it."],
    VALUATION_NOT_IN_DISPUTE: [
      "该日双方数据并无分歧，或已经公布。请刷新查看。",
      "That day is not in dispute, or is already published. Reload to see it.",
    ],
    VALUATION_TOO_MANY: ["一次最多导入 {max} 行，请拆分文件。", "At most {max} rows go in at once. Split the file."],
  },
  fields: {
    VALUATION_FUND_UNKNOWN: [
      "没有代码为 {fundCode} 的基金，请核对。",
      "You have no fund with the code {fundCode}. Check it.",
    ],
    VALUATION_IN_FUTURE: ["估值日期不能晚于今天（{date}）。", "The date may not be after today, {date}."],
    VALUATION_TOO_EARLY: [
      "该基金最早可录入 {date} 的估值，请核对日期。",
      "This fund takes valuations from {date} on. Check the date.",
    ],
    NOT_A_VALUATION_DAY: ["{date} 不是估值日，请核对日期。", "{date} is not a valuation day. Check the date."],
    VALUATION_REPEATED: [
      "同一天的这项估值出现了两次，请删去一行。",
      "This day’s valuation is given twice. Remove one.",
    ],
    VALUATION_CLASS_WRONG: [
      "{classes, select, none {该基金不分类别，此处请留空。} other {请填写该基金的份额类别之一：{classes}。}}",
      "{classes, select, none {This fund has one class. Leave this empty.} other {Give one of the fund’s classes: {classes}.}}",
    ],
    VALUATION_CLASS_MISSING: [
      "同一天还缺 {shareClass} 类的数据，请一并录入。",
      "Class {shareClass} is missing for that day. Enter it too.",
    ],
    VALUATION_UNITS_ZERO: [
      "资产净值与份额只能同时为 0，请核对。",
      "Net assets and units may only be 0 together. Check both.",
    ],
    VALUATION_NEEDS_REASON: [
      "{fundCode} {date} 的数据已比对过，更改请写明原因。",
      "{fundCode} on {date} has been compared. Say why it changes.",
    ],
    EXCLUSION_REQUIRED: [
      "该基金计费须扣除这项持仓；没有请填 0。",
      "This fund’s fees exclude this holding. If there is none, give 0.",
    ],
    EXCLUSION_NOT_IN_TERMS: [
      "该基金的条款不扣除这项持仓，请留空。",
      "This fund’s terms do not exclude this holding. Leave it empty.",
    ],
  },
} satisfies Messages;
