import type { Messages } from "@/lib/i18n/types";

const SECURITY = { code: ["证券代码", "Code"], name: ["证券名称", "Name"] } as const;
const CODE_HELP = ["与估值表一致，可带市场，如 600036.SH。", "As in the valuation table, such as 600036.SH."] as const;
const POCKET = {
  ...SECURITY,
  assets: ["特定资产", "Assets"],
  value: ["账面价值", "Carrying value"],
  total: ["合计", "Total"],
} as const;

/** Suspensions, fair prices and side pockets. */
export const exceptions = {
  exceptions: {
    title: ["特殊情形", "Exceptions"],
    all: ["查看全部记录", "See all on record"],
    see: ["查看", "View"],
    suspended: ["暂停估值", "Suspended"],
    suspendedDay: [
      "自 {from} 起暂停估值{until, select, null {} other {，{until} 恢复}}。该日无须报送，费用按此前最近一次有效的净值计提。",
      "Valuation is suspended from {from}{until, select, null {} other { and resumes on {until}}}. This day is not due, and fees accrue on the last figures that counted.",
    ],
    pocketWithin: [
      "该日净值含侧袋资产 {amount} 元。只披露主袋的净值。",
      "These net assets hold a side pocket of {amount}. Only the main pocket’s value is published.",
    ],
    pocketApart: [
      "侧袋单独建账，这里只有主袋的数据。",
      "The side pocket has its own books. These are the main pocket’s figures.",
    ],
    mainUnitValue: ["主袋份额净值 {values}", "Its unit value: {values}"],
    outsideLimits: [
      "侧袋资产（{codes}）不计入持仓，净资产和总资产均为主袋的数据。",
      "The side pocket ({codes}) is left out of the holdings. Both totals are the main pocket’s.",
    ],
    prices: {
      title: ["商定的公允价格", "Agreed fair prices"],
      price: ["价格", "Price"],
      since: ["自 {from} 起 · {method}", "From {from} · {method}"],
      used: ["与商定价格一致", "At the agreed price"],
      notUsed: ["按商定价格应为 {amount}", "{amount} at the agreed price"],
      noQuantity: ["没有数量，无法核对", "No quantity to check"],
    },
  },
  fees: { line: { pocketed: ["侧袋资产", "Side pocket"] } },
  proposalKinds: {
    suspension: {
      name: ["暂停估值", "Suspend valuation"],
      awaits: ["暂停估值待确认：{title}", "Confirm a suspension of valuation: {title}"],
      hint: [
        "暂停期间不再催报估值和估值表，费用按此前最近一次有效的净值计提。",
        "While it lasts no valuation or table is due, and fees accrue on the last figures that counted.",
      ],
      fields: {
        from: ["暂停首日", "First day suspended"],
        resumeOn: ["恢复估值日", "Resumes on"],
        ground: ["情形", "Ground"],
        specificAssets: ["特定资产金额", "Specific assets"],
        netAssets: ["前一估值日资产净值", "Last net assets"],
        percent: ["特定资产占比（%）", "Their share (%)"],
      },
      help: {
        resumeOn: ["尚不确定的留空，届时再办理恢复。", "Leave it empty if unknown, and resume later."],
        specificAssets: ["仅因特定资产暂停时填写。", "Only where they are the ground."],
      },
      options: {
        ground: {
          marketsShut: ["所投资的市场休市", "Its markets are shut"],
          forceMajeure: ["不可抗力", "Force majeure"],
          heldFunds: ["所持基金暂停估值", "Funds that it holds are suspended"],
          specificAssets: ["特定资产占比过高", "Too much has no reliable price"],
          majorShift: ["主要投资品种的估值出现重大转变", "A major shift in what it holds"],
          other: ["法规或基金合同规定的其他情形", "Another ground in law or the contract"],
        },
      },
    },
    resumption: {
      name: ["恢复估值", "Resume valuation"],
      awaits: ["恢复估值待确认：{title}", "Confirm that valuation resumes: {title}"],
      hint: ["自恢复之日起，估值和估值表照常报送。", "From that day, valuations and tables are due again."],
      fields: { resumeOn: ["恢复估值日", "Resumes on"] },
      help: { resumeOn: ["填暂停首日，即撤销这次暂停。", "Its own first day undoes the suspension."] },
    },
    "fair-price": {
      name: ["商定公允价格", "Agree a fair price"],
      awaits: ["公允价格待确认：{title}", "Confirm a fair price: {title}"],
      hint: [
        "常规方法不能反映公允价值时，双方商定一个价格。账账核对会显示各方是否按此估值。",
        "Where the usual method misleads, the two sides agree a price. The comparison of books shows whether each used it.",
      ],
      fields: {
        ...SECURITY,
        price: ["价格（元）", "Price (yuan)"],
        from: ["起用日", "From"],
        method: ["估值方法", "Method"],
      },
      help: {
        code: CODE_HELP,
        price: ["估值表中每一单位数量的价格。", "For each unit of the table’s quantity."],
        method: ["如指数收益法。", "Such as an index’s return."],
      },
    },
    "fair-price-end": {
      name: ["恢复常规估值方法", "Return to the usual method"],
      awaits: ["恢复常规估值方法待确认：{title}", "Confirm the end of a fair price: {title}"],
      hint: ["自该日起不再使用商定的价格。", "From that day, the agreed price no longer applies."],
    },
    "side-pocket": {
      name: ["启用侧袋", "Open a side pocket"],
      awaits: ["启用侧袋待确认：{title}", "Confirm a side pocket: {title}"],
      hint: [
        "自启用日起，侧袋资产不计管理费，不参与分红，也不计入投资限制。此前各日不变。",
        "From its first day its assets bear no management fee, pay no dividend and are outside the limits. Earlier days stay as they were.",
      ],
      fields: {
        ...POCKET,
        from: ["启用日", "First day"],
        books: ["此后报送的净值", "Net assets entered from then"],
        opinion: ["会计师事务所意见", "The accountant’s view"],
      },
      help: { code: CODE_HELP },
      options: {
        books: {
          together: ["仍含侧袋资产，由虎符扣除", "Still hold it, and Hufu takes it off"],
          apart: ["只含主袋，侧袋单独建账", "Are the main pocket’s alone"],
        },
      },
    },
    "side-pocket-change": {
      name: ["调整侧袋资产", "Change a side pocket"],
      awaits: ["侧袋资产调整待确认：{title}", "Confirm a side pocket’s change: {title}"],
      hint: [
        "部分变现或重新估值后，列出仍在侧袋中的全部资产及其价值。",
        "After a sale or a new valuation, list all that is still in it, with its value.",
      ],
      fields: { ...POCKET, from: ["调整日", "From"] },
    },
    "side-pocket-end": {
      name: ["终止侧袋", "End a side pocket"],
      awaits: ["终止侧袋待确认：{title}", "Confirm a side pocket’s end: {title}"],
      hint: [
        "自该日起，费用和投资限制恢复按整只基金计算。",
        "From that day, fees and limits take the whole fund again.",
      ],
    },
  },
  checkNames: { dividendSidePocket: ["侧袋", "Side pocket"] },
  checks: {
    DIVIDEND_MAIN_POCKET_ONLY: [
      "该基金有侧袋，侧袋不分红。份额净值和可分配利润都须是主袋的。",
      "The fund has a side pocket, which pays no dividend. The unit value and the profit must be the main pocket’s.",
    ],
  },
  refusals: {
    ALREADY_SUSPENDED: [
      "与自 {date} 起的暂停估值重叠。请调整日期，或先办理恢复。",
      "It overlaps the suspension from {date}. Change the dates, or resume that one first.",
    ],
    SPECIFIC_ASSETS_UNASKED: [
      "情形不是特定资产，此处请留空。",
      "Specific assets are not the ground. Leave this empty.",
    ],
    SPECIFIC_ASSETS_TOO_FEW: [
      "特定资产占前一估值日资产净值的 {percent}%，未达到条款约定的 {least}。",
      "They are {percent}% of the last net assets, under the {least} that the terms set.",
    ],
    ALREADY_POCKETED: ["{code} 重复，或已在另一个侧袋中。", "{code} is listed twice, or is in another side pocket."],
    POCKET_NOT_HELD: [
      "本方 {date} 的估值表中没有 {code}，请核对代码。",
      "Your table for {date} holds no {code}. Check the code.",
    ],
    POCKET_CODE_AMBIGUOUS: [
      "估值表中不止一只证券的代码是 {code}，请加上市场，如 {code}.SH。",
      "Several securities in your table have the code {code}. Add its exchange, as in {code}.SH.",
    ],
    POCKET_OVER_NET_ASSETS: [
      "侧袋资产合计超过 {date} 的资产净值 {most} 元，请核对金额。",
      "These come to more than the net assets of {date}, {most}. Check the values.",
    ],
    POCKET_TAKES_NO_MORE: [
      "{code} 不在这个侧袋中。新的特定资产请另行启用侧袋。",
      "{code} is not in this side pocket. Open another for new assets.",
    ],
  },
} as const satisfies Messages;
