import type { Messages } from "@/lib/i18n/types";

export const dividends = {
  proposalKinds: {
    dividend: {
      name: ["分红方案", "Dividend plan"],
      awaits: ["分红方案待确认：{title} 发放", "Confirm a dividend plan: {title}"],
      statuses: { proposed: ["待托管人确认", "Awaits the custodian"], replaced: ["已被替换", "Replaced"] },
    },
  },
  dividends: {
    title: ["分红方案", "Dividend plans"],
    none: ["没有符合条件的分红方案", "No dividend plans match"],
    noneHint: [
      "管理人提交方案，托管人复核确认后，现金部分自动生成划款指令草稿。",
      "The manager proposes a plan. Once the custodian confirms it, the cash part is drafted.",
    ],
    propose: ["提交分红方案", "Propose a dividend"],
    proposeHint: [
      "边填边按托管协议核对。同一基准日再次提交的方案，经确认后替换原方案。",
      "It is checked against the terms as you type. A second plan for one base date replaces the first once confirmed.",
    ],
    proposed: ["方案已提交，待托管人确认", "Proposed to the custodian"],
    heading: ["{fundCode} {date} 分红方案", "{fundCode} dividend, base date {date}"],
    shareClassHint: ["如 A、C；不分类别的基金留空", "Such as A or C; blank for a fund with one class"],
    baseDate: ["收益分配基准日", "Base date"],
    payDate: ["红利发放日", "Payment date"],
    unitValue: ["基准日份额净值", "Unit value on the base date"],
    units: ["参与分配的份额", "Units entitled"],
    perTenUnits: ["每 10 份派发", "Payout per 10 units"],
    distributable: ["可供分配利润", "Distributable profit"],
    reinvested: ["红利再投资金额", "Reinvested"],
    total: ["分配总额", "Total payout"],
    cash: ["现金分红", "Cash part"],
    unitValueAfter: ["分配后份额净值", "Unit value after"],
    plan: ["方案与计算过程", "The plan and its arithmetic"],
    checks: ["协议核对", "Checks"],
    fillIn: ["填完后在这里显示金额和核对结果。", "The sums and checks appear here once it is filled in."],
    replaces: [
      "本方案经确认后替换同一基准日的原方案。",
      "Once confirmed, this plan replaces the earlier one for the same base date.",
    ],
    openEarlier: ["查看原方案", "Open it"],
    confirm: ["确认方案", "Confirm"],
    confirmHint: [
      "请对照本方账务核对净值、份额和可供分配利润。确认后即为管理人生成现金分红的指令草稿。",
      "Compare the unit value, units and profit with your own books. Confirming drafts the cash part for the manager.",
    ],
    confirmed: ["方案已确认", "Confirmed"],
  },
  events: {
    dividend_propose: ["提交分红方案", "Dividend proposed"],
    dividend_confirm: ["确认分红方案", "Dividend confirmed"],
    dividend_decline: ["退回分红方案", "Dividend declined"],
    dividend_withdraw: ["撤回分红方案", "Dividend withdrawn"],
  },
  checkNames: {
    dividendPar: ["不低于面值", "Par"],
    dividendCount: ["年度分配次数", "Count in the year"],
    dividendShare: ["分配比例", "Share of profit"],
    dividendDate: ["发放日期", "Payment date"],
    dividendUnits: ["参与分配的份额", "Units"],
    dividendValuation: ["基准日净值", "Valuation"],
  },
  alarms: {
    dividendUnitsWrong: [
      "基准日为 {record} 的分红方案按 {units} 份计算，与已核对的份额相差甚远。尚未付款的请另提方案替换，已付款的请核实金额。",
      "The dividend with base date {record} is worked out on {units} units, far from the agreed units. Replace the plan if it is unpaid; otherwise check what was paid.",
    ],
  },
  checks: {
    NO_DIVIDEND_PLAN: [
      "没有在该日发放、经托管人确认的分红方案。请核对支付日期，或先在“申赎与分红”中提交方案。",
      "No confirmed dividend plan is payable that day. Check the date, or first propose one under Settlement.",
    ],
    BASE_DATE_NOT_VALUED: [
      "{date} 还没有双方核对一致的估值。请对照本方账务核对份额净值。",
      "The two sides have no agreed valuation for {date}. Compare the unit value with your own books.",
    ],
    UNIT_VALUE_AS_AGREED: [
      "与 {date} 已核对的份额净值 {agreed} 一致。",
      "It is the unit value agreed for {date}, {agreed}.",
    ],
    UNIT_VALUE_NOT_AS_AGREED: [
      "{date} 已核对的份额净值是 {agreed}。请改用该数值，或先更正估值。",
      "The unit value agreed for {date} is {agreed}. Use it, or correct the valuation first.",
    ],
    UNITS_AS_AGREED: ["与 {date} 已核对的份额 {agreed} 一致。", "They are the units agreed for {date}, {agreed}."],
    UNITS_NEAR_AGREED: [
      "与 {date} 已核对的份额 {agreed} 相差 {gap}，在 {percent}% 以内。",
      "They differ by {gap} from the {agreed} agreed for {date}, which is within {percent}%.",
    ],
    UNITS_DIFFER: [
      "与 {date} 已核对的份额 {agreed} 相差 {gap}。请对照注册登记机构的权益登记数据核实。",
      "They differ by {gap} from the {agreed} agreed for {date}. Compare them with the registrar’s figure for the record date.",
    ],
    UNITS_NOT_AS_AGREED: [
      "方案的份额为 {units}，而 {date} 已核对的份额为 {agreed}。请核对位数；如份额确已大幅变动，请先完成最新估值的核对。",
      "The plan has {units} units, but {agreed} were agreed for {date}. Check the number of digits. If the units have really moved this far, agree the latest valuation first.",
    ],
    UNITS_NOT_CHECKED: [
      "未能核对份额：{date} 及以后还没有双方核对一致的估值。请对照本方账务核对。",
      "The units could not be checked: no valuation has been agreed for {date} or since. Compare them with your own books.",
    ],
    DIVIDEND_NO_TERM: ["协议对此没有限制。", "The terms set no limit."],
    DIVIDEND_KEEPS_PAR: [
      "分配后份额净值 {after}，不低于面值 {par}。",
      "Unit value after the payout is {after}, not below par of {par}.",
    ],
    DIVIDEND_BELOW_PAR: [
      "分配后份额净值 {after}，低于面值 {par}。请降低派发金额。",
      "Unit value would fall to {after}, below par of {par}. Pay out less.",
    ],
    DIVIDEND_OVER_UNIT_VALUE: [
      "每份派发金额达到或超过了份额净值。请核对：这里填每 10 份的金额。",
      "This pays out the whole unit value or more. Check it: the figure is for 10 units.",
    ],
    DIVIDEND_COUNT_ALLOWED: [
      "{year} 年第 {count} 次，每年最多 {max} 次。",
      "Number {count} in {year}, of at most {max}.",
    ],
    DIVIDEND_TOO_OFTEN: [
      "这将是 {year} 年第 {count} 次，超过每年 {max} 次的上限。请撤回其他待确认的方案，或留待下一年度。",
      "This would be number {count} in {year}, and the terms allow {max}. Withdraw another plan, or wait for next year.",
    ],
    DIVIDEND_WITHIN_PROFIT: [
      "分配 {total}，未超过可供分配利润 {profit}。",
      "{total} is within the distributable profit of {profit}.",
    ],
    DIVIDEND_OVER_PROFIT: [
      "分配 {total}，超过可供分配利润 {profit}。请降低派发金额。",
      "{total} is more than the distributable profit of {profit}. Pay out less.",
    ],
    DIVIDEND_SHARE_ENOUGH: [
      "分配 {total}，不低于可供分配利润 {profit} 的 {share}。",
      "{total} is at least {share} of the distributable profit of {profit}.",
    ],
    DIVIDEND_SHARE_TOO_SMALL: [
      "分配 {total}，低于可供分配利润 {profit} 的 {share}。请提高派发金额。",
      "{total} is less than {share} of the distributable profit of {profit}. Pay out more.",
    ],
    REINVESTED_OVER_TOTAL: [
      "再投资金额超过了分配总额 {total}，请核对。",
      "More is reinvested than the total of {total}. Check it.",
    ],
    BASE_DATE_IN_FUTURE: [
      "基准日不能晚于今天（{date}），请核对。",
      "The base date cannot be after today, {date}. Check it.",
    ],
    DIVIDEND_NOT_PAYABLE_THEN: [
      "{date} 已过去或不是工作日。请按新的发放日提交方案。",
      "{date} is past or is not a working day. Propose the plan with another payment date.",
    ],
    DIVIDEND_PAID_IN_TIME: [
      "在基准日后 {days} 个工作日（{date}）内发放。",
      "Paid within {days} working days of the base date, by {date}.",
    ],
    DIVIDEND_PAID_LATE: [
      "须在基准日后 {days} 个工作日内发放。请改为 {date} 或更早。",
      "It must be paid within {days} working days of the base date. Choose {date} or earlier.",
    ],
  },
  fields: {
    NOT_A_UNIT_FIGURE: [
      "请填写大于零的数字，最多 8 位小数，如 1.0250。",
      "Enter a number above zero with at most 8 decimals, like 1.0250.",
    ],
  },
  refusals: {
    DIVIDEND_CLASS: [
      "{count, plural, =0 {该基金不分份额类别，请留空。} other {请选择份额类别：{classes}。}}",
      "{count, plural, =0 {This fund has one class of shares. Leave it blank.} other {Choose a share class: {classes}.}}",
    ],
    PLAN_ALREADY_PROPOSED: [
      "该基准日已有待确认的方案。请先撤回，或等待托管人处理。",
      "A plan for this base date already awaits the custodian. Withdraw it first, or wait for the answer.",
    ],
    PLAN_ALREADY_INSTRUCTED: [
      "该基准日的方案已确认并有指令。要替换方案，须先撤销其指令。",
      "The plan for this base date is confirmed and has an instruction. To replace the plan, that must be cancelled first.",
    ],
    PLAN_DECIDED: ["该方案已处理。请刷新查看结果。", "This plan has been decided. Reload to see how."],
    PLAN_ID_TAKEN: [
      "这个 id 已被使用。请刷新，确认方案是否已提交；新方案请换一个 id。",
      "This id is in use. Reload to see whether the plan was proposed; a new one needs a new id.",
    ],
  },
} satisfies Messages;
