import type { Message, Messages } from "@/lib/i18n/types";

const FIELDS = {
  securities: ["证券", "Securities"],
  code: ["证券代码", "Code"],
  quantity: ["数量", "Quantity"],
  value: ["价值", "Value"],
  total: ["合计", "Total"],
  timetable: ["时间表", "Timetable"],
  step: ["步骤", "Step"],
  time: ["时间", "Time"],
  outstanding: ["此后尚欠", "Still owed"],
  charges: ["利息、违约金及费用", "Interest, penalty and costs"],
} as const;
const STEPS = {
  name: ["管理人申报待处置证券的期限", "The manager names securities by"],
  pay: ["管理人补足的期限", "The manager makes it good by"],
  stop: ["未补足则暂停港股通买入", "If not, purchases stop"],
  sell: ["未补足则可处置证券", "If not, securities may be sold from"],
} as const;

const kind = (name: Message, hint: Message): Record<"name" | "awaits" | "hint", Message> => ({
  ...{ name, hint },
  awaits: [`${name[0]}待确认：{title}`, `${name[1]}, to be confirmed: {title}`],
});

export const clearing = {
  clearing: {
    warn: ["清算预警", "Clearing warning"],
    warnHint: [
      "就超买、超卖或欠库向管理人发函，期限按该基金的条款算出。",
      "Warn the manager of overbuying, overselling or a pledge shortfall. Its time follows the fund’s terms.",
    ],
    draft: ["生成函件", "Draft the letter"],
    declare: ["登记交收违约", "Record a default"],
    amountHint: [
      "超买填当日净应付的全额；超卖、欠库填缺口的金额。",
      "Overbought: the day’s whole net payable. Otherwise, what is short.",
    ],
    warnings: {
      overbought: ["超买", "Overbought"],
      overboughtEarly: ["超买（差异化备付金时点）", "Overbought (early reserve time)"],
      oversold: ["超卖", "Oversold"],
      pledge: ["欠库", "Pledge shortfall"],
    },
    subject: [
      "{tradeDate} {kind, select, oversold {超卖} pledge {欠库} other {超买}}预警",
      "Warning of {kind, select, oversold {overselling} pledge {a pledge shortfall} other {overbuying}} on {tradeDate}",
    ],
    text: [
      "经清算，本基金 {tradeDate} {kind, select, oversold {卖出的证券超出持有，缺口价值 {amount} 元。请于 {at} 前补足证券。} pledge {的回购质押券不足，缺口 {amount} 元。请于 {at} 前补券或提交现金担保品。} other {场内交易净应付 {amount} 元，头寸不足。请于 {at} 前备足资金。}}如有异议请回函，但不得因此延迟交收。",
      "On {tradeDate} the fund {kind, select, oversold {sold securities worth {amount} that it does not hold. Make them good by {at}.} pledge {was {amount} short of pledged bonds. Add bonds or give cash by {at}.} other {bought more than it can pay for, and owes {amount} net. Fund it by {at}.}} Reply if you dispute this, but settle first.",
    ],
    connect: {
      label: ["港股通", "Stock Connect"],
      no: ["不是港股通", "Not Stock Connect"],
      trades: ["交易资金", "Trades"],
      holidayTrades: ["交易资金（内地假期前）", "Trades before a mainland holiday"],
      other: ["风控资金、公司行动及组合费", "Margin, corporate actions and fee"],
      dueDate: ["交收日", "Due on"],
      dueHint: [
        "留空按条款计算。遇香港假期或恶劣天气请填写。",
        "Empty follows the terms. Give it for Hong Kong’s holidays or weather.",
      ],
      fund: ["备足港股通资金：{memo}", "Fund Stock Connect: {memo}"],
      return: ["返还港股通资金：{memo}", "Return Stock Connect money: {memo}"],
    },
    tasks: {
      name: ["{fundCode} {title} 交收违约：申报待处置证券", "{fundCode}: name securities for the default of {title}"],
      pay: ["{fundCode} {title} 交收违约：补足资金或证券", "{fundCode}: make good the default of {title}"],
      stop: [
        "{fundCode} {title} 交收违约：未补足则申报暂停买入",
        "{fundCode}: stop purchases if the default of {title} is unpaid",
      ],
      sell: [
        "{fundCode} {title} 交收违约：未补足则处置证券",
        "{fundCode}: sell securities if the default of {title} is unpaid",
      ],
      overdue: [
        "{fundCode} {title} 交收违约：管理人到期未补足",
        "{fundCode}: the default of {title} was not made good in time",
      ],
      close: [
        "{fundCode} {title} 交收违约已补足：返还担保物并办结",
        "{fundCode}: return what was held, and close the default of {title}",
      ],
    },
  },
  proposalKinds: {
    default: {
      ...kind(
        ["交收违约", "Settlement default"],
        [
          "由托管人的两人签名登记，虎符按条款排出时间表。虎符只作记录，不办理清算。",
          "Two of the custodian’s people record it, and Hufu sets its timetable by the terms. Hufu clears nothing.",
        ],
      ),
      fields: {
        ...FIELDS,
        type: ["违约类型", "Kind"],
        date: ["T 日", "Day T"],
        custodianInDefault: ["已造成托管人对中国结算违约", "It has put the custodian in default too"],
        cover: ["担保证券应达", "Securities to cover it"],
      },
      help: {
        date: [
          "交易日；回购填违约当日；垫款填收到通知之日。",
          "The trade date; for a repo, the day of default; for an advance, the day of notice.",
        ],
      },
      options: {
        step: STEPS,
        type: {
          securities: ["证券交收", "Securities"],
          cash: ["资金交收", "Cash"],
          repo: ["回购交收", "Repo"],
          connect: ["港股通", "Stock Connect"],
          advance: ["托管人垫款", "The custodian’s advance"],
        },
      },
    },
    "default-naming": {
      ...kind(
        ["申报待处置证券", "Name securities"],
        [
          "管理人按处置顺序列出证券，并附书面同意。",
          "The manager lists them in the order of sale, with its written consent.",
        ],
      ),
      fields: { ...FIELDS, short: ["尚不足", "Still short by"] },
    },
    "default-withholding": kind(
      ["暂不交付", "Withhold"],
      ["记录暂不交付的价款或证券的金额。", "Records the price, or the value of securities, that is kept back."],
    ),
    "default-seizure": {
      ...kind(
        ["划转证券", "Take securities"],
        ["记录托管人划转或留置的证券。", "Records what the custodian has taken, or holds under a lien."],
      ),
      fields: { ...FIELDS, excess: ["超出应担保金额", "Beyond the cover by"] },
      options: { step: STEPS },
    },
    "default-stop": kind(
      ["暂停港股通买入", "Stop purchases"],
      ["记录已向中国结算申报该基金的证券账户。", "Records that the fund’s account was reported to the clearing house."],
    ),
    "default-payment": {
      ...kind(
        ["补足", "Make good"],
        [
          "记录已补足的资金或证券价值。款项仍须另行入账。",
          "Records money, or securities’ value, made good. Money is still booked as usual.",
        ],
      ),
      fields: FIELDS,
    },
    "default-sale": {
      ...kind(
        ["处置证券", "Sell securities"],
        ["所得先付费用，再抵欠款，余额返还。", "Proceeds pay the costs and then the debt. The rest is returned."],
      ),
      fields: { ...FIELDS, proceeds: ["处置所得", "Proceeds"], surplus: ["应返还", "To be returned"] },
    },
    "default-closing": {
      ...kind(
        ["办结违约", "Close the default"],
        ["欠款结清，或登记有误时办结。", "Once nothing is owed, or if it was recorded by mistake."],
      ),
      fields: {
        outcome: ["结果", "Outcome"],
        returned: ["暂扣的价款和未处置的证券已返还", "What was held and not sold has been returned"],
      },
      options: { outcome: { madeGood: ["已结清", "Made good"], mistaken: ["登记有误", "Recorded by mistake"] } },
    },
    "unlock-order": {
      ...kind(
        ["免除标识指令", "Unlock order"],
        [
          "当日买入的证券次日须使用时发出。现金担保另以划款指令提交。",
          "For a purchase that must be free tomorrow. Its cash cover is paid by an instruction.",
        ],
      ),
      fields: { ...FIELDS, lastClose: ["上一日收盘价", "Last close"], cover: ["应提交现金担保", "Cash cover"] },
    },
  },
  refusals: {
    NOT_BEFORE_HOLIDAY: [
      "{date} 之后不是内地假期，请选择“交易资金”。",
      "No mainland holiday follows {date}. Choose plain trades.",
    ],
    CONNECT_DUE_TOO_EARLY: ["交收日不能早于交易日 {date}。", "It cannot be due before the trade date, {date}."],
    CONNECT_TIME_NOT_AGREED: [
      "条款没有约定这项时点，请填写交收日和时间。",
      "The terms set no time for this. Give its day and time.",
    ],
    CONNECT_ONLY: [
      "只有场内清算款可标为港股通，也只有港股通可另填交收日。",
      "Only an exchange settlement can be Stock Connect’s, and only that takes a due date.",
    ],
    WARNING_NOT_CUSTODIAN: [
      "清算预警由托管人单独发出。",
      "A clearing warning is the custodian’s, in a letter of its own.",
    ],
    WARNING_DUE_WRONG: [
      "按条款，期限应为 {date} {time}。请重新生成函件。",
      "By the terms it is due on {date} at {time}. Draft it again.",
    ],
    ADVANCE_NOT_AGREED: ["该基金的条款没有约定垫款。", "This fund’s terms provide for no advance."],
    DEFAULT_ALREADY_OPEN: ["该日已有一项同类违约尚未办结。", "A default of this kind is already open for that day."],
    DEFAULT_TIME_LEFT: [
      "管理人可在 {at} 前补足，此前不能采取这一步。",
      "The manager has until {at}. This step must wait.",
    ],
    DEFAULT_STILL_OWED: [
      "尚欠 {amount} 元，请先记录补足或处置。",
      "{amount} is still owed. Record its payment or a sale first.",
    ],
    DEFAULT_NOT_RETURNED: ["请先返还暂扣的价款和未处置的证券。", "First return what was held and not sold."],
    UNLOCK_TOO_LATE: ["免除标识指令须在 {at} 前发出。", "An unlock order had to be sent by {at}."],
  },
} as const satisfies Messages;
