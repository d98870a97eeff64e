import type { Message, Messages } from "@/lib/i18n/types";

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

/** A label and a sentence for each term of an agreement. Part of the funds' texts, as `terms.lines`. */
export const termLines = {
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
  withdrawal: line(
    ["存款提前支取", "Early withdrawal"],
    "{whole, select, true {定期存款只能全部提前支取。} other {定期存款可以全部或部分提前支取。}}",
    "{whole, select, true {A time deposit is withdrawn early only as a whole.} other {All or part of a time deposit may be withdrawn early.}}",
  ),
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
  paperCall: line(
    ["纸质指令电话确认", "Confirming paper by phone"],
    "{needed, select, true {管理人发出后须电话确认} other {由管理人自行决定}}。",
    "{needed, select, true {The manager must call after sending} other {Left to the manager}}.",
  ),
  paperMarks: line(
    ["验印范围", "What is compared"],
    "{signers, select, true {预留印鉴，以及签发人的名章或签字} other {仅预留印鉴}}。",
    "{signers, select, true {The reserved seal, and each signer’s seal or signature} other {The reserved seal alone}}.",
  ),
  paperOriginal: ifAgreed(
    "days",
    ["指令正本", "A paper’s original"],
    "在传真或邮件后 {days} 个工作日内送达托管人。",
    `It follows a fax or mail within ${workingDays()}.`,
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
  unknownPayee: line(
    ["首次向陌生收款人付款", "A first payment to an unknown payee"],
    "{warned, select, true {须确认提示后方可办理} other {不作提示}}。",
    "{warned, select, true {Is a warning that must be acknowledged} other {Raises no warning}}.",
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
  effectiveDate: line(
    ["基金合同生效日", "The contract took effect"],
    "{date, select, null {未填写，视为建仓期已满。} other {{date}。}}",
    "{date, select, null {Not stated, so the build-up period counts as over.} other {On {date}.}}",
  ),
  buildUp: line(
    ["建仓期", "Build-up period"],
    "{months, plural, =0 {无，各项比例自合同生效之日起适用} other {自合同生效之日起 # 个月内使投资比例符合约定}}。",
    "{months, plural, =0 {None: ratios bind from the first day} one {Ratios are met within # month of taking effect} other {Ratios are met within # months of taking effect}}.",
  ),
  traits: line(
    ["合并计算时归入", "When funds are added up, it is among"],
    "{kinds, select, null {一般公募基金} other {{kinds}}}。",
    "{kinds, select, null {Public funds in general} other {{kinds}}}.",
  ),
  targetEtf: line(
    ["目标 ETF", "Target ETF"],
    "{has, select, true {{code}} other {无}}。",
    "{has, select, true {{code}} other {None}}.",
  ),
  checklist: line(
    ["人工核查", "Checklist"],
    "须人工判断的限制，{period, select, month {每月} quarter {每季度} half_year {每半年} other {每年}}核查并签名一次。",
    "A person signs for the limits that take judgement every {period, select, month {month} quarter {quarter} half_year {six months} other {year}}.",
  ),
  booksSecurities: line(
    ["证券账目核对", "Securities are compared"],
    "{when, select, daily {每个交易日核对} weekly {每周核对} monthly {每月核对} other {未约定频率，双方都导入估值表时核对}}。",
    "{when, select, daily {Every trading day} weekly {Every week} monthly {Every month} other {Whenever both sides have brought their tables}}.",
  ),
  booksTrades: line(
    ["交易记录核对", "Trades are compared"],
    "{when, select, before_publication {每日对外披露净值之前核对} daily {每个交易日核对} other {未约定}}。",
    "{when, select, before_publication {Each day, before the unit value is published} daily {Every trading day} other {None agreed}}.",
  ),
  booksPrevail: line(
    ["账目不符且原因未查明时", "While a difference cannot be traced"],
    "{manager, select, true {以管理人的账册为准} other {未约定以哪一方为准}}。",
    "{manager, select, true {The manager's books stand} other {Neither side's books prevail}}.",
  ),
} satisfies Messages;
