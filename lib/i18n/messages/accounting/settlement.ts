import type { Messages } from "@/lib/i18n/types";

const WHAT = [
  "{kind, select, DIVIDEND {现金分红} other {净额交收}}",
  "{kind, select, DIVIDEND {cash dividend} other {net settlement}}",
] as const;

export const settlement = {
  nav: { settlement: ["申赎与分红", "Settlement"] },
  settlement: {
    title: ["申赎与分红", "Settlement and dividends"],
    description: [
      "申购、转入款减去赎回、转出款及其费用，每个交收日轧成一笔：净应付自动生成指令，净应收列入预计收款。",
      "Subscriptions and switches in, less redemptions, switches out and their fees, make one amount a day. A payable is drafted; a receivable is expected.",
    ],
    days: ["净额交收", "Net settlement"],
    figuresTab: ["登记机构数据", "Registrar’s figures"],
    noDays: ["没有符合条件的交收日", "No settlement days match"],
    noFigures: ["没有符合条件的数据", "No figures match"],
    noneHint: [
      "管理人的经办导入登记机构的确认数据后，这里按日列出。",
      "They are listed here once the manager’s maker imports the registrar’s confirmed figures.",
    ],
    date: ["交收日", "Settlement day"],
    fundCode: ["基金代码", "Fund code"],
    tradeDate: ["交易日", "Trade date"],
    net: ["交收净额", "Net amount"],
    payable: ["净应付", "Net payable"],
    receivable: ["净应收", "Net receivable"],
    instructed: ["指令金额", "Instructed"],
    received: ["已到账", "Received"],
    dueBy: ["{date} {time} 前", "By {time} on {date}"],
    instructions: ["划款指令", "Instructions"],
    noInstructions: ["尚无指令", "No instruction yet"],
    revision: ["版本", "Revision"],
    revisionNumber: ["第 {revision} 版", "Revision {revision}"],
    receivedAt: ["收到时间", "Received at"],
    late: ["迟到", "Late"],
    lateHint: ["应于 {moment} 前收到", "Was due by {moment}"],
    revised: ["已更正", "Revised"],
    awaited: ["待 {dates} 数据", "Awaits {dates}"],
    typed: ["手工录入", "Typed"],
    states: {
      toInstruct: ["待出指令", "No instruction"],
      drafted: ["待签发", "To be signed"],
      sent: ["待划款", "To be paid"],
      toReceive: ["待到账", "To come in"],
      differs: ["金额不符", "Differs"],
      settled: ["已结清", "Settled"],
    },
    figures: {
      subscription: ["申购款", "Subscriptions"],
      switchIn: ["转换转入款", "Switches in"],
      redemption: ["赎回款", "Redemptions"],
      redemptionFee: ["赎回费", "Redemption fees"],
      switchOut: ["转换转出款", "Switches out"],
      switchFee: ["转换费", "Switch fees"],
      carried: ["差额结转", "Difference carried"],
    },
    detail: {
      title: ["{fundCode} {date} 净额交收", "{fundCode} net settlement, {date}"],
      sum: ["计算过程", "How it adds up"],
      item: ["项目", "Item"],
      movement: ["收（+）付（−）", "In (+) or out (−)"],
      source: ["数据来源", "Source"],
      revisedTo: ["第 {revision} 版更正为 {amount}", "Revised to {amount} in revision {revision}"],
      otherDay: ["对应交收日 {date}", "With {date}"],
      missing: [
        "尚未收到 {date} 交易日的数据（应于 {moment} 前收到），净额可能还会变化。",
        "The figures for {date} have not come (due by {moment}), so the amount may yet change.",
      ],
      missingLate: [
        "{date} 交易日的数据已过 {moment} 仍未收到。当日无业务的，请录入全为零的一行。",
        "The figures for {date} were due by {moment} and have not come. If there was no business, enter a row of zeros.",
      ],
      draftAt: [
        "数据到齐后，最迟 {moment}，自动生成指令草稿。",
        "It is drafted once they are in, and by {moment} at the latest.",
      ],
      held: ["指令草稿未能生成", "The instruction could not be drafted"],
      setAccount: ["指定清算账户", "Notify the account"],
      differs: [
        "计算金额与已有的指令或到账金额相差 {amount}",
        "The computed amount is {amount} away from what was instructed or received",
      ],
      differsHint: [
        "{kind, select, DIVIDEND {指令不会自动改动。管理人可撤销或更正指令，或补出差额指令。} other {已签名或已发送的指令不会自动改动。管理人可撤销后重新生成、补出差额指令，或把差额结转到下一交收日。}}",
        "{kind, select, DIVIDEND {No instruction changes by itself. The manager can cancel or correct it, or draft a shortfall.} other {A signed or sent instruction never changes by itself. The manager can cancel and draft again, draft a shortfall, or carry the difference to the next settlement day.}}",
      ],
      draft: ["生成指令草稿", "Draft the instruction"],
      draftRest: ["补出差额指令", "Draft the shortfall"],
      draftHint: [
        "按现有数据生成一笔 {amount} 的草稿，划往指定的清算账户。",
        "Drafts {amount} to the notified clearing account, on the figures now held.",
      ],
      drafted: ["草稿已生成", "Drafted"],
      carry: ["结转差额", "Carry the difference"],
      carryHint: [
        "把 {amount} 并入下一交收日的净额，托管人可见。请先与登记机构确认。",
        "Adds {amount} to the next settlement day’s net, where the custodian sees it. Agree it with the registrar first.",
      ],
      carried: ["差额已结转", "Carried"],
      openExpected: ["预计收款与催收", "Expected receipts"],
    },
    panel: {
      basis: [
        `本指令对应 {date} 的${WHAT[0]}，应付 {amount}。`,
        `This pays the ${WHAT[1]} of {date}, computed as {amount}.`,
      ],
      differs: [
        `{date} 的${WHAT[0]}现应付 {amount}，与指令金额不符。指令未被改动。`,
        `The ${WHAT[1]} of {date} now comes to {amount} payable, which is not what was instructed. The instruction has not been changed.`,
      ],
      open: ["查看计算过程", "See the arithmetic"],
    },
    revising: {
      button: ["更正", "Revise"],
      title: ["更正 {fundCode} {date} 的数据", "Revise the figures of {fundCode} for {date}"],
      unread: [
        "未能读取已有数据及其影响，请检查网络后重试。",
        "The figures held, or their effect, could not be read. Check the connection and try again.",
      ],
      held: [
        "该交易日已有数据（第 {revision} 版，{name} 录入），已为您填入。只需修改有变化的项目。",
        "This date already has figures (revision {revision}, by {name}), which are filled in. Change only what differs.",
      ],
      was: ["原为 {amount}", "Was {amount}"],
      unchanged: ["与已有数据相同，尚无改动。", "Nothing differs from the figures held yet."],
      submit: ["确认更正", "Revise"],
    },
    effects: {
      net: ["新净额", "Becomes"],
      payable: ["应付", "Pay"],
      receivable: ["应收", "Receive"],
      nothingYet: ["尚无指令或到账", "No instruction or receipt yet"],
      agrees: ["与已有指令或到账相符", "Agrees with what is instructed or received"],
      amends: ["草稿金额将同步改为 {amount}", "The draft’s amount will become {amount}"],
      short: [
        "已有指令或到账不会改动，尚需支付 {amount}",
        "What is instructed or received stays, leaving {amount} to pay",
      ],
      over: [
        "已有指令或到账不会改动，尚应收回 {amount}",
        "What is instructed or received stays, leaving {amount} to come in",
      ],
      unsent: [
        "指令尚未发出，可修改或撤销后重新生成。",
        "It is not sent yet, so it can still be edited, or cancelled and drafted again.",
      ],
    },
    import: {
      title: ["导入登记机构数据", "Import the registrar’s figures"],
      button: ["导入数据", "Import figures"],
      description: [
        "每行一只基金的一个交易日（每次最多 2,000 个）；也可每行一种业务（业务类型、确认金额、手续费）。赎回款、转出款不含费用；费用只填不归基金资产的部分。",
        "A row for each fund and trade date (up to 2,000), or for each kind of business. Redemptions and switches out are net of fees; fees are only the part that the fund does not keep.",
      ],
      template: ["下载模板", "Download a template"],
      type: ["手工录入", "Type figures"],
      typeHint: [
        "一次录入一个交易日的全部数据，留空的项目按零计。费用只填不归基金资产的部分。",
        "Enter the whole of one trade date; a blank is nil. Fees are only the part that the fund does not keep.",
      ],
      reviseAll: [
        "我已核对上述 {count, number} 行更正及其影响",
        "I have checked the revisions ({count, number}) and their effects",
      ],
      rows: ["读到的数据", "Figures read"],
      effects: ["对各交收日的影响", "Effect on each settlement day"],
      more: [
        "共 {count, number} 行，需要留意的排在前面。",
        "{count, number} in all; those that need attention come first.",
      ],
      columns: { business: ["业务类型", "Kind of business"], amount: ["确认金额", "Amount"], fee: ["手续费", "Fee"] },
      was: ["原净额", "Was"],
      effect: ["影响", "Effect"],
      changes: { new: ["新增", "New"], revised: ["更正", "Revised"], unchanged: ["已导入过", "Already held"] },
      nothingNew: ["这些数据都已导入过，无需再次导入。", "All of these figures are already held."],
      submit: ["确认导入", "Import"],
      done: [
        "新增 {added, number} 行，更正 {revised, number} 行，其中迟到 {late, number} 行",
        "{added, number} added and {revised, number} revised, {late, number} of them late",
      ],
    },
    inbox: {
      toInstruct: [
        `{fundCode} {date} ${WHAT[0]}应付 {amount}，尚无指令`,
        `{fundCode}: the ${WHAT[1]} of {date}, {amount}, has no instruction`,
      ],
      differs: [
        `{fundCode} {date} ${WHAT[0]}与指令或到账金额相差 {amount}`,
        `{fundCode}: the ${WHAT[1]} of {date} is {amount} away from what was instructed or received`,
      ],
    },
  },
  events: {
    settlement_figures: ["导入登记机构数据", "Registrar’s figures stored"],
    settlement_net: ["交收净额变动", "Net amount changed"],
    settlement_carry: ["结转交收差额", "Difference carried"],
  },
  checkNames: { computedAmount: ["应付金额", "Computed amount"] },
  checks: {
    AMOUNT_AS_COMPUTED: [
      "与 {date} {type}的计算金额一致：{others, plural, =0 {应付} other {扣除另 # 笔指令后尚应付}} {amount}。",
      "{type} of {date} is as computed: {amount}{others, plural, =0 {} other { after the other instructions}}.",
    ],
    AMOUNT_NOT_AS_COMPUTED: [
      "{date} {type}{others, plural, =0 {应付} other {扣除另 # 笔指令后尚应付}} {amount}，与指令金额不符。请核对金额和数据。",
      "{type} of {date} comes to {amount}{others, plural, =0 {} other { after the other instructions}}, not this amount. Check the amount and the figures.",
    ],
    NOTHING_PAYABLE: [
      "按现有数据，{date} 没有应付款。请核对支付日期和登记机构数据。",
      "On the figures held, nothing is payable on {date}. Check the payment date and the registrar’s figures.",
    ],
    ALREADY_INSTRUCTED: [
      "{date} {type}应付的 {amount} 已由其他指令全额发出。请撤销其中一笔，或先导入更正后的数据。",
      "{type} of {date}, {amount}, has already been sent in full. Cancel one instruction, or import revised figures first.",
    ],
  },
  refusals: {
    REGISTRAR_FUND_UNKNOWN: [
      "本机构没有代码为 {fundCode} 的已启用基金。请核对代码；分级份额请合并到主基金代码下。",
      "You have no open fund with the code {fundCode}. Check it; share classes go together under the fund’s own code.",
    ],
    TRADE_DATE_IN_FUTURE: [
      "交易日不能晚于今天（{date}），请核对日期。",
      "The trade date cannot be after today, {date}. Check it.",
    ],
    TRADE_DATE_NOT_WORKING: [
      "{date} 不是该基金的工作日。请填写申请所属的交易日。",
      "{date} is not a working day for this fund. Give the trade date that the orders count for.",
    ],
    SETTLED_BEFORE_OPENING: [
      "该交易日的款项在基金启用（{date}）前已交收，包含在期初余额中。请核对年份，或去掉这一行。",
      "This settled before the fund was opened here on {date}, and is in its opening balance. Check the year, or leave the row out.",
    ],
    TRADE_DATE_REPEATED: [
      "{fundCode} 在 {date} 的数据出现了两次。请删去重复的行，或合并为一行。",
      "{fundCode} has figures twice for {date}. Remove the repeat, or add the rows together.",
    ],
    FIGURES_REVISED_SINCE: [
      "{fundCode} 在 {date} 的数据刚刚有人录入或更正，本次没有保存。请对照最新数据核对后再提交。",
      "Someone has just entered or revised the figures of {fundCode} for {date}, so these were not saved. Check them against the latest, then submit again.",
    ],
    REVISION_UNCONFIRMED: [
      "{fundCode} 在 {date} 已有不同的数据。确属更正的，请勾选确认（接口传 revise: true）。",
      "{fundCode} already has other figures for {date}. If this is a revision, tick the box (revise: true in the API).",
    ],
    FIGURE_COLUMN_UNKNOWN: [
      "这一列像是金额，但无法确定属于哪一项。请改名为申购款、转换转入款、赎回款、赎回费、转换转出款或转换费，或删去该列。",
      "This column looks like money, and it is unclear which figure. Name it Subscriptions, Switches in, Redemptions, Redemption fees, Switches out or Switch fees, or remove it.",
    ],
    NO_CLEARING_ACCOUNT: [
      "该基金尚未指定登记机构的清算账户。请在“收款人与名单”中提交，并请托管人确认。",
      "The fund has no notified clearing account. Propose one under Payees and lists for the custodian to confirm.",
    ],
    CLEARING_ACCOUNT_CURRENCY: [
      "指定的清算账户不能接收 {currency}。请按交收日手工录入指令，金额仍会被核对。",
      "The notified clearing account cannot take {currency}. Type the instruction for that day; its amount is still checked.",
    ],
    NOTHING_TO_DRAFT: [
      "应付款已有指令，或没有应付款。请刷新查看。",
      "It already has its instruction, or nothing is payable. Reload to see.",
    ],
    NOTHING_TO_CARRY: [
      "只有与已划出或已到账金额的差额可以结转。请等当日的指令全部执行完毕，或先撤销不再支付的指令。",
      "Only a difference from what was paid or received can be carried. Wait until the day’s instructions are executed, or cancel those that will not be.",
    ],
    DIFFERENCE_CHANGED: ["差额已变化。请刷新后重新核对。", "The difference has changed. Reload and check it again."],
  },
} satisfies Messages;
