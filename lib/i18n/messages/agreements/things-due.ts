import type { Messages } from "@/lib/i18n/types";

/** The terms on what falls due. */
export const thingsDue = {
  things: {
    monthly: ["月度报表", "Monthly statements"],
    quarterly: ["季度报告", "Quarterly report"],
    interim: ["中期报告", "Interim report"],
    annual: ["年度报告", "Annual report"],
    prospectus: ["招募说明书定期更新", "Prospectus, regular update"],
    prospectusChange: ["招募说明书重大变更", "Prospectus, major change"],
    salesMaterial: ["宣传材料中的业绩数据", "Figures in sales material"],
    register: ["持有人名册（半年末）", "Holder register, half-year"],
    registerOfDay: ["持有人名册（特定日期）", "Holder register, other day"],
    contract: ["重大合同正本", "Major contract’s original"],
    agreement: ["托管协议及补充协议", "Custody agreement or supplement"],
    tradingUnit: ["交易单元租用", "Trading unit rented"],
    unitSurrender: ["交易单元退租", "Trading unit given up"],
    benchmark: ["业绩比较基准数据", "Benchmark data"],
    depositConfirmation: ["存款银行询证", "Bank’s confirmation of deposits"],
    reserveRatio: ["最低结算备付金比例", "Settlement reserve ratio"],
    regulatorReport: ["境外投资月报", "Report on overseas investment"],
    relatedParties: ["托管人关联方名单", "Custodian’s related parties"],
  },
  terms: {
    groups: { due: ["报告与文件", "Reports and papers"] },
    cycles: {
      month: ["每月", "Each month"],
      quarter: ["每季度", "Each quarter"],
      "first-half": ["每年上半年", "Each first half-year"],
      "half-year": ["每半年", "Each half-year"],
      year: ["每年", "Each year"],
      "contract-half-year": ["合同生效后每六个月", "Every six months from the contract’s start"],
      "contract-year": ["合同生效后每年", "Each year from the contract’s start"],
      event: ["每次发生时", "Each time"],
    },
    dueFrom: { period: ["期末", "the period’s end"], event: ["该日", "the day"] },
    spans: {
      "working-days": ["{n} 个工作日", "{n, plural, one {# working day} other {# working days}}"],
      days: ["{n} 日", "{n, plural, one {# day} other {# days}}"],
      months: ["{n} 个月", "{n, plural, one {# month} other {# months}}"],
    },
    spanUnits: { "working-days": ["个工作日", "working days"], days: ["日", "days"], months: ["个月", "months"] },
    spanNames: {
      prepare: ["送交期限", "To deliver"],
      review: ["收到后复核期限", "To answer, from receipt"],
      finish: ["办结或公告期限", "To finish or publish"],
      unit: ["单位", "Unit"],
    },
    lines: {
      thingDue: {
        label: ["{thing}", "{thing}"],
        text: [
          "{every}{prepare, select, null {} other {{isAhead, select, true {，{from}前至少 {prepare}送交} other {，{from}后 {prepare}内送交}}}}{review, select, null {} other {，收到后 {review}内复核}}{finish, select, null {} other {，{from}后 {finish}内{isPublished, select, true {公告} other {办结}}}}。",
          "{every}{prepare, select, null {} other {{isAhead, select, true {; delivered at least {prepare} before {from}} other {; delivered within {prepare} of {from}}}}}{review, select, null {} other {; answered within {review} of receipt}}{finish, select, null {} other {; {isPublished, select, true {published} other {finished}} within {finish} of {from}}}.",
        ],
      },
      youngFunds: {
        label: ["新成立的基金", "Young funds"],
        text: [
          "{months, plural, =0 {不因成立时间短而免编报告。} other {期末合同生效不足 # 个月的，可不编制当期季度、中期和年度报告。}}",
          "{months, plural, =0 {None is exempt from reports.} other {One under # months old at a period’s end needs no quarterly, interim or annual report for it.}}",
        ],
      },
      depositsConfirmed: {
        label: ["须询证的存款", "Deposits confirmed"],
        text: [
          "{months, plural, =0 {约定询证时，不论存期。} other {存期超过 # 个月的。}}",
          "{months, plural, =0 {Of any term, where confirmations are agreed.} other {Those with a term of over # months.}}",
        ],
      },
    },
  },
  dutyOffer: {
    title: ["补充报告等约定", "Add reports and other duties"],
    description: [
      "为还没有这些约定的基金发起条款变更，对方可一次确认。有条款模板的按模板，其余按通行做法；请先与各基金的托管协议核对。",
      "Each fund gets its preset’s, or else the usual ones, as a change of terms that the other side confirms in one go. Check them against each fund’s agreement first.",
    ],
    grounds: ["按托管协议补充报告等约定", "Add the custody agreement’s reports and other duties"],
    notice: ["本基金的条款中还没有报告、清算等约定", "This fund’s terms have no reports or other periodic duties yet"],
    noticeHint: [
      "核对后发起变更。对方确认之后结束的报告期才会到期，此前的不会逾期。",
      "Check them and propose the change. Only periods that end after the other side confirms fall due.",
    ],
    none: ["各基金的条款都已有这些约定。", "Every fund’s terms have these duties."],
    ownHint: [
      "用于判断新基金可否免编报告，以及招募说明书何时更新。",
      "It tells whether a young fund is exempt from reports, and when its prospectus is due.",
    ],
  },
  termFields: {
    duties_exemptUnderMonths: ["合同生效不足几个月可免编报告", "No report from a fund under (months)"],
    duties_confirmDepositsOverMonths: ["存期超过几个月须询证", "Deposits confirmed if over (months)"],
  },
} as const satisfies Messages;
