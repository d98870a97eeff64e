import type { Message, Messages } from "../types";

const line = (label: Message, zh: string, en: string): { label: Message; text: Message } => ({ label, text: [zh, en] });

/** "2 working days", from the argument named. */
const workingDays = (name = "days"): string => `{${name}, plural, one {# working day} other {# working days}}`;

/** A sentence for a term that the agreement may be silent on. */
const ifAgreed = (name: string, label: Message, zh: string, en: string): ReturnType<typeof line> =>
  line(
    label,
    `{${name}, select, null {未约定。} other {${zh}}}`,
    `{${name}, select, null {None agreed.} other {${en}}}`,
  );

export const funds = {
  nav: { funds: ["基金与条款", "Funds and terms"] },
  funds: {
    title: ["基金与条款", "Funds and terms"],
    description: [
      "每只基金的截止时间、授权生效方式和费率，均按其托管协议的条款执行。",
      "Each fund’s deadlines, notices and fees follow the terms of its own custody agreement.",
    ],
    search: ["代码或名称", "Code or name"],
    code: ["基金代码", "Code"],
    name: ["基金名称", "Name"],
    empty: [
      "还没有基金。基金由托管人发起，经管理人确认后开立。",
      "No funds yet. The custodian proposes a fund, and the manager confirms it.",
    ],
    noMatch: ["没有符合条件的基金。", "No fund matches."],
    status: {
      proposed: ["待管理人确认", "Awaiting the manager"],
      open: ["运作中", "Open"],
      declined: ["未开立", "Declined"],
    },
    overview: ["概况", "Overview"],
    openedAt: ["开立时间", "Opened"],
    termsVersion: ["条款版本", "Terms"],
    version: ["第 {version} 版", "Version {version}"],
    preset: ["条款模板", "Based on"],
    accounts: ["托管账户", "Custody accounts"],
    accountName: ["户名", "Name"],
    accountNumber: ["账号", "Number"],
    bankName: ["开户行", "Bank"],
    openingBalance: ["期初余额", "Opening balance"],
    confirm: ["确认开立", "Confirm and open"],
    confirmHint: [
      "签名即表示认可本页的全部条款、账户和期初余额。",
      "By signing you accept all the terms, accounts and opening balances on this page.",
    ],
    opened: ["基金已开立，请登记授权通知。", "The fund is open. Register an authorisation notice next."],
    noTerms: ["授权审计的期间内没有生效的条款。", "No terms were in force in the period granted to you."],
  },
  terms: {
    term: ["事项", "Term"],
    says: ["约定", "What is agreed"],
    clause: ["协议条款", "Clause"],
    assumed: ["假定", "Assumed"],
    assumedHint: [
      "标有“假定”的事项在协议文本中没有写明，系统按所示的通行做法执行。",
      "The agreement’s text leaves open the terms marked “Assumed”; Hufu follows the usual practice shown.",
    ],
    groups: {
      timing: ["时间", "Time"],
      notice: ["授权通知", "Authorisation notices"],
      review: ["审核与执行", "Review and execution"],
      fees: ["估值与费用", "Valuation and fees"],
      settlement: ["交收与分红", "Settlement and dividends"],
      oversight: ["名单、函件与档案", "Lists, letters and records"],
    },
    calendars: {
      exchange: ["交易所交易日", "exchange trading days"],
      bank: ["银行工作日（含调休）", "bank working days, make-up weekends included"],
    },
    hours: {
      working: ["{n} 个工作小时", "{n, plural, one {# working hour} other {# working hours}}"],
      clock: ["{n} 小时", "{n, plural, one {# clock hour} other {# clock hours}}"],
    },
    minutes: { working: ["{n} 分钟工作时间", "{n} working minutes"], clock: ["{n} 分钟", "{n} minutes"] },
    forType: ["{type}：{value}", "{type}: {value}"],
    rateFrom: ["{from} 起为 {rate}", "{rate} from {from}"],
    takesEffect: {
      "at-confirmation": ["托管人确认时", "At confirmation"],
      "later-of-stated-and-receipt": ["载明时间与收到时间中较晚者", "The later of the stated time and receipt"],
      "stated-not-before-confirmation": [
        "载明时间（未载明则为通知日期），不早于确认",
        "The stated time or else the notice’s date, not before confirmation",
      ],
      "stated-after-confirmation": ["载明时间；早于确认则无效", "The stated time; invalid if before confirmation"],
      "later-of-stated-and-confirmation": [
        "载明时间与确认时间中较晚者",
        "The later of the stated time and confirmation",
      ],
    },
    responses: {
      "may-reject": ["立即通知管理人，可以拒绝执行。", "The custodian tells the manager at once, and may reject it."],
      reject: ["立即通知管理人，并应拒绝执行。", "The custodian tells the manager at once, and must reject it."],
      suspend: [
        "立即通知管理人，暂缓至撤销或重发。",
        "The custodian tells the manager at once, and holds it until it is cancelled or sent again.",
      ],
    },
    breachResponses: {
      reject: ["拒绝执行并通知管理人", "The custodian rejects it and tells the manager"],
      suspend: ["暂缓执行并通知管理人", "The custodian suspends it and tells the manager"],
      "ask-then-reject": [
        "先要求修改或撤销，仍不改正则拒绝",
        "The custodian asks for it to be changed or cancelled, then rejects it",
      ],
    },
    exclusions: {
      "manager-funds": ["所持本管理人管理的基金", "holdings in the manager’s own funds"],
      "custodian-funds": ["所持本托管人托管的基金", "holdings in funds that the custodian keeps"],
      "target-etf": ["所持目标 ETF", "holdings in the target ETF"],
    },
    paidOn: {
      instruction: ["凭管理人的划款指令支付。", "On the manager’s instruction."],
      "as-agreed": ["双方核对无误后，按商定的方式支付。", "As agreed, once both sides have checked the figure."],
      "no-instruction": [
        "双方核对无误后由托管人支付，无需指令。",
        "With no instruction, once both sides have checked the figure.",
      ],
    },
    lines: {
      calendar: line(["工作日", "Working days"], "指{calendar}。", "These are {calendar}."),
      calendarByType: line(["另用日历的业务", "Other calendars"], "{items}。", "{items}."),
      hours: line(["工作时间", "Working hours"], "{hours}（北京时间）。", "{hours}, Beijing time."),
      cutoff: line(["划款截止", "Cut-off"], "托管人最晚于 {time} 划款。", "The custodian pays until {time}."),
      sendBy: line(["当日划款", "Same-day payment"], "在当日 {time} 前送达。", "Send it by {time} that day."),
      leadBeforeCutoff: line(
        ["当日划款", "Same-day payment"],
        "在划款截止时间前至少 {lead}送达。",
        "Send it at least {lead} before the cut-off.",
      ),
      leadBeforeArrival: line(
        ["指定到账时间", "Due at a stated time"],
        "在到账时间前至少 {lead}送达。",
        "Send it at least {lead} before that time.",
      ),
      sendByType: line(["各业务最晚送达", "Send by, by type"], "{items}。", "{items}."),
      arriveByType: line(["各业务最晚划出", "Pay by, by type"], "{items}。", "{items}."),
      arrival: line(
        ["送达时间", "Time of arrival"],
        "以状态变为“托管行已接收”的时刻为准。迟到的指令尽力执行，不保证按时划款。",
        "The moment that the status becomes Received. A late instruction is tried, without guarantee.",
      ),
      funding: line(
        ["场内交收备款", "Money for exchange trades"],
        "{overbought, select, true {发生超买时，} other {}}{days, select, null {在交收前} other {在 T+{days} 日}}{time, select, null {} other { {time} 前}}备足资金{early, select, null {} other {；特定情形提前至 {early}}}。",
        "Must be there {days, select, null {before settlement} other {on T+{days}}}{time, select, null {} other { by {time}}}{overbought, select, true {, if the fund has overbought} other {}}{early, select, null {} other {; in some cases by {early}}}.",
      ),
      takesEffect: line(
        ["生效时间", "Takes effect"],
        "{way}。{reply, select, true {托管人于收到当日书面回函。} other {}}",
        "{way}.{reply, select, true { The custodian replies in writing that day.} other {}}",
      ),
      announce: line(
        ["变更提前量", "Announcing a change"],
        "提前 {days} 个工作日通知；不足的予以标记，但不拒绝。",
        `${workingDays()} ahead. Less is flagged, not refused.`,
      ),
      original: line(
        ["正本", "The original"],
        "确认后 {days} 个{count, select, working {工作日} other {自然日}}内送达{first, select, true {；首份通知须凭正本确认} other {}}。",
        "Due {days} {count, select, working {working} other {calendar}} {days, plural, one {day} other {days}} after confirmation{first, select, true {; a first notice is confirmed against its original} other {}}.",
      ),
      thirdParty: line(
        ["被授权人范围", "Who may be named"],
        "{allowed, select, true {管理人或第三方机构的人员} other {仅限管理人的人员}}。",
        "{allowed, select, true {The manager’s or a third party’s staff} other {The manager’s own staff only}}.",
      ),
      custodianStaff: ifAgreed(
        "days",
        ["托管人更换接收人", "Custodian’s staff change"],
        "提前 {days} 个工作日通知管理人。",
        `Announced ${workingDays()} ahead.`,
      ),
      attachments: line(
        ["必备附件", "Required attachments"],
        "{types, select, null {无} other {{types}须附单据}}{waivable, select, true {；成交单可经约定免附} other {}}。",
        "{types, select, null {None} other {For: {types}}}{waivable, select, true {. The trade ticket can be waived} other {}}.",
      ),
      authorityFault: line(["无权或越权", "No or exceeded authority"], "{response}", "{response}"),
      elementsFault: line(["要素不全或不清", "Missing elements"], "{response}", "{response}"),
      sealFault: line(["印鉴不符", "Wrong seal"], "{response}", "{response}"),
      breach: line(
        ["违法或违约的指令", "Breach of law or contract"],
        "{response}{reported, select, true {，同时报告证监会} other {}}。",
        "{response}{reported, select, true {, and reports it to the regulator} other {}}.",
      ),
      shortFunds: line(
        ["头寸不足", "Too little money"],
        "托管人不垫款。资金补足且管理人告知后视为送达{types, select, null {} other {；{types}在资金补足时即视为送达}}。",
        "The custodian advances nothing. The instruction counts as received once the money is there and the manager says so{types, select, null {} other {; for {types}, as soon as the money is there}}.",
      ),
      ipoLast: line(
        ["支付顺序", "Order of payment"],
        "{last, select, true {先办理其他交收，再支付新股新债申购款} other {未约定}}。",
        "{last, select, true {Other settlements come before IPO subscriptions} other {None agreed}}.",
      ),
      cancel: line(["撤销", "Cancelling"], "指令执行前，管理人可以撤销。", "The manager may cancel until execution."),
      stampedReturn: line(
        ["执行回单", "After execution"],
        "{stamped, select, true {托管人在已执行的指令上盖章后回传} other {无需回传盖章的指令}}。",
        "{stamped, select, true {The custodian returns the instruction, stamped} other {No stamped copy is owed}}.",
      ),
      paperUse: line(
        ["纸质指令", "Paper"],
        "{use, select, regular {传真、邮件是常规渠道} other {仅在电子渠道中断时使用}}。",
        "{use, select, regular {Fax and mail are regular channels} other {Only when the electronic channel is down}}.",
      ),
      paperSource: line(
        ["纸质指令来源", "Where paper comes from"],
        "{registered, select, true {须发自预留的传真或邮箱，或以预留电话告知} other {不限}}。",
        "{registered, select, true {A registered fax or mailbox, or announced from a registered phone} other {Anywhere}}.",
      ),
      paperCopy: line(
        ["与正本不一致时", "If the original differs"],
        "{governs, select, true {以托管人收到的文本为准} other {以正本为准}}。",
        "{governs, select, true {The custodian’s copy governs} other {The original governs}}.",
      ),
      unitValue: line(
        ["份额净值", "Unit value"],
        "保留 {decimals} 位小数，四舍五入{classes, select, null {} other {；{classes} 类份额分别计算}}。",
        "{decimals} decimals, rounded half up{classes, select, null {} other {, for each of classes {classes}}}.",
      ),
      valuationLag: line(
        ["估值时间", "Valuation is due"],
        "{days, plural, =0 {估值日当日完成} other {估值日后 # 个工作日内完成}}。",
        "{days, plural, =0 {On the day itself} one {Within # working day} other {Within # working days}}.",
      ),
      valuationError: line(
        ["估值差错", "Valuation errors"],
        "{fileAt, select, null {} other {达到份额净值的 {fileAt} 时报监管备案；}}达到 {announceAt} 时公告。",
        "Announced at {announceAt} of unit value{fileAt, select, null {} other {; filed with the regulator at {fileAt}}}.",
      ),
      fee: line(
        ["{fee}", "{fee}"],
        "年费率 {rate}，按前一日{shareClass, select, null {基金} other { {shareClass} 类份额的}}资产净值{excludes, select, null {} other {扣除{excludes}后}}计提{changes, select, null {} other {；{changes}}}。",
        "{rate} a year of the previous day’s net assets{shareClass, select, null {} other { of class {shareClass}}}{excludes, select, null {} other {, less {excludes}}}{changes, select, null {} other {; {changes}}}.",
      ),
      accrual: line(
        ["每日计提", "Daily accrual"],
        "每个自然日计提，逐日四舍五入到分。",
        "Every calendar day, each rounded half up to the fen.",
      ),
      feesPaid: line(
        ["费用支付时间", "Fees are paid"],
        "次月前 {days} 个工作日内{afterHoliday, select, null {} other {；因节假日无法支付的，于节后 {afterHoliday} 个工作日内}}。",
        `Within ${workingDays()} of the next month{afterHoliday, select, null {} other {, or ${workingDays("afterHoliday")} after a holiday that prevented it}}.`,
      ),
      feesPaidOn: line(["费用支付方式", "How fees are paid"], "{way}", "{way}"),
      feeAccount: ifAgreed(
        "days",
        ["管理费收款账户", "Management fee account"],
        "付至事先通知的账户，变更须提前 {days} 个工作日。",
        `A notified account, changed only with ${workingDays()} of notice.`,
      ),
      registrar: line(
        ["登记机构数据", "Registrar’s data"],
        "T+{days} 日{time, select, null {} other { {time} 前}}送达。",
        "Due on T+{days}{time, select, null {} other { by {time}}}.",
      ),
      lags: line(
        ["净额交收日", "Settlement days"],
        "申购 T+{subscription}，赎回 T+{redemption}，转入 T+{switchIn}，转出 T+{switchOut}。",
        "Subscriptions T+{subscription}, redemptions T+{redemption}, switches in T+{switchIn}, switches out T+{switchOut}.",
      ),
      receivable: ifAgreed(
        "time",
        ["净应收款时点", "Net receivable due"],
        "交收日 {time} 前到账。",
        "In by {time} on the settlement day.",
      ),
      payable: ifAgreed(
        "time",
        ["净应付款时点", "Net payable due"],
        "交收日 {time} 前划出。",
        "Out by {time} on the settlement day.",
      ),
      par: ifAgreed(
        "par",
        ["分红后净值下限", "Floor after a dividend"],
        "份额净值不得低于面值 {par}。",
        "Unit value may not fall below par, {par}.",
      ),
      dividendCount: ifAgreed("count", ["分红次数", "Dividends a year"], "每年最多 {count} 次。", "At most {count}."),
      dividendShare: ifAgreed(
        "share",
        ["分红比例", "Least dividend"],
        "不低于可供分配利润的 {share}。",
        "At least {share} of distributable profit.",
      ),
      dividendPaid: ifAgreed(
        "days",
        ["红利发放", "Dividends are paid"],
        "基准日后 {days} 个工作日内。",
        `Within ${workingDays()} of the base date.`,
      ),
      listChange: line(
        ["名单变更", "Changing a list"],
        "经托管人确认后生效{days, plural, =0 {} other {，须提前 # 个工作日通知}}。",
        "Counts once the custodian confirms it{days, plural, =0 {} one {, after # working day of notice} other {, after # working days of notice}}.",
      ),
      openMarket: line(
        ["无交易对手名单时", "With no counterparty list"],
        "{open, select, true {可与全市场的对手交易} other {不得进行银行间交易}}。",
        "{open, select, true {The whole market is allowed} other {No interbank trade is allowed}}.",
      ),
      restrictedPapers: ifAgreed(
        "days",
        ["流通受限证券材料", "Restricted securities"],
        "在指令前 {days} 个工作日提供。",
        `Papers are due ${workingDays()} before the instruction.`,
      ),
      letters: line(
        ["提示函", "Letters"],
        "收到后 {days} 个工作日内回函{reported, select, true {；逾期未纠正的，报告证监会} other {}}。",
        `Answered within ${workingDays()}{reported, select, true {. A breach not cured in time is reported to the regulator} other {}}.`,
      ),
      records: line(
        ["档案保存", "Records are kept"],
        "{years, select, null {不少于法定期限} other {{years} 年}}。",
        "{years, select, null {For the statutory term} other {For {years} years}}.",
      ),
    },
  },
  events: {
    fund_propose: ["发起开立基金", "Fund proposed"],
    fund_confirm: ["确认开立基金", "Fund opened"],
    fund_account: ["托管账户期初入账", "Account opened"],
  },
  refusals: {
    MANAGER_UNKNOWN: [
      "找不到该管理人，请从已登记的管理人中选择。",
      "There is no such manager. Choose one that is registered.",
    ],
    FUND_CODE_TAKEN: [
      "基金代码 {code} 已被使用，请核对后重填。",
      "The fund code {code} is in use. Check it and enter another.",
    ],
    FUND_ID_TAKEN: ["该 id 已被使用，请换一个或留空。", "That id is in use. Choose another, or leave it out."],
    FUND_ALREADY_DECIDED: [
      "该基金已不在待确认状态，请刷新查看。",
      "This fund no longer awaits confirmation. Refresh to see where it stands.",
    ],
  },
  fields: {
    FUND_CODE_MALFORMED: [
      "基金代码为 2 至 20 位大写字母、数字或连字符，如 000001。",
      "A fund code is 2 to 20 capital letters, digits or hyphens, such as 000001.",
    ],
    CURRENCY_REPEATED: [
      "每个币种只能有一个账户，请删去重复的。",
      "A fund has one account in each currency. Remove the repeat.",
    ],
  },
} satisfies Messages;
