import { thingsDue } from "@/lib/i18n/messages/agreements/things-due";
import type { Message, Messages } from "@/lib/i18n/types";

const { things } = thingsDue;

/** A work item holds the thing's name in no language, so its sentence chooses the words. */
const thingIn = (language: 0 | 1): string =>
  `{thing, select, ${Object.entries<Message>(things)
    .map(([name, words]) => `${name} {${words[language]}}`)
    .join(" ")} other {}}`;
const THING = [thingIn(0), thingIn(1)] as const;

const DELIVERY_FIELDS = {
  fields: {
    thing: ["种类", "What it is"],
    date: ["期末日或发生日", "Period’s end, or day"],
    subject: ["名称", "Name"],
  },
  help: {
    date: [
      "定期文件填报告期最后一日；合同填签署日，交易单元填首次交易日。",
      "A period’s last day; a contract’s signing; a trading unit’s first trade.",
    ],
    subject: [
      "合同、协议、交易单元和宣传材料必填。",
      "Needed for a contract, agreement, trading unit or sales material.",
    ],
    note: ["更正已确认的文件时，须说明改了什么。", "To correct one that was confirmed, say what has changed."],
  },
} as const;

/** Things due, holder registers and the archive. */
export const reports = {
  reports: {
    title: ["报告与档案", "Reports"],
    description: [
      "按各基金条款到期的报告、持有人名册和其他文件。一方签名送交，另一方确认或退回。",
      "The reports, holder registers and papers that each fund’s terms make due. One side signs and delivers; the other confirms or sends back.",
    ],
    due: ["到期文件", "Due"],
    notAgreed: [
      "有基金的条款中还没有报告等约定，它们不会到期，也不会提醒。",
      "Some funds’ terms name no reports, so nothing falls due in them.",
    ],
    rounds: ["各期进度", "Progress by period"],
    none: [
      "没有符合条件的文件。条款中没有约定的，不会到期。",
      "Nothing matches. What a fund’s terms do not name never falls due.",
    ],
    thing: ["种类", "What"],
    periodEnd: ["期末日", "Period’s end"],
    dates: ["期限", "Dates"],
    standing: ["进度", "Standing"],
    nextDate: ["最近期限", "Next date"],
    deliverBy: ["送交期限", "Deliver by"],
    answerBy: ["复核期限", "Answer by"],
    finishBy: ["公告或办结期限", "Publish or finish by"],
    publishBy: ["公告期限", "Publish by"],
    awaits: ["待办方", "Awaits"],
    awaitsCalendar: ["待日历更新", "Awaits the calendar"],
    versions: ["版本", "Version"],
    version: ["第 {version} 版", "Version {version}"],
    replaced: ["已被更正", "Corrected since"],
    deliver: ["送交", "Deliver"],
    deliverOne: ["送交文件", "Deliver a file"],
    deliverAgain: ["重新送交", "Deliver again"],
    correct: ["送交更正版", "Deliver a correction"],
    answer: ["复核", "Review"],
    answerMany: ["批量复核", "Review together"],
    unagreed: [
      "已到公告期限，双方尚未达成一致。多数协议约定：管理人可按自己编制的报告公告，托管人可就此报中国证监会备案。请对照本基金的协议，并以提示函留痕。",
      "The day to publish has come without agreement. Most agreements let the manager publish its own, and the custodian file that with the regulator. Check this fund’s, and put it on record in a letter.",
    ],
    states: {
      open: ["未办结", "Open"],
      all: ["全部", "All"],
      overdue: ["已逾期", "Overdue"],
      due: ["待送交", "To deliver"],
      returned: ["已退回", "Sent back"],
      "in-review": ["待复核", "In review"],
      done: ["已确认", "Confirmed"],
      exempt: ["可免编", "Exempt"],
    },
    inbox: [
      `${THING[0]}（{date}）待送交：{count} 只基金`,
      `Deliver: ${THING[1]} of {date}, for {count, plural, one {# fund} other {# funds}}`,
    ],
    tasks: {
      deliver: [`送交${THING[0]}（{date}）`, `Deliver: ${THING[1]} of {date}`],
      answer: [`复核${THING[0]}（{date}）`, `Review: ${THING[1]} of {date}`],
      publish: [`公告${THING[0]}（{date}）`, `Publish: ${THING[1]} of {date}`],
    },
    upload: {
      title: ["批量送交", "Deliver many"],
      description: [
        "一次送交多只基金同一期的文件。按文件名中的基金代码或名称匹配，核对后一次签名。",
        "One period’s files for many funds. Each is matched by the fund’s code or name in its own, and you sign them together.",
      ],
      choose: ["选择文件或压缩包", "Choose files or zips"],
      hint: ["或拖到这里；每个不超过 20 MB，一次最多 500 个", "or drop them here: up to 20 MB each, and 500 at a time"],
      lacking: ["还没有文件的基金", "Funds still without a file"],
      ready: ["可送交", "Ready"],
      needsFund: ["文件名未能确定基金，请选择。", "Its name settles no fund. Choose one."],
      twoFiles: ["这只基金有两个文件，请移除一个。", "This fund has two files. Remove one."],
      sameFile: ["与另一个文件的内容完全相同。", "Another file has the very same content."],
      otherPeriod: [
        "文件名写的是{thing}（{date}），不是本期。",
        "Its name says {thing} of {date}, which is not this period.",
      ],
      counts: ["{ready} 个可送交，{left} 个待处理", "{ready} ready, {left} to be seen to"],
    },
    opinion: {
      document: ["复核意见书", "Custodian’s opinion"],
      title: ["复核意见", "Opinion"],
      report: ["复核对象", "Report"],
      text: [
        "我行作为{fund}的托管人，已依照托管协议复核上列文件，予以确认。本意见仅适用于 SHA-256 与上列一致的文件。",
        "As custodian of {fund}, we have reviewed the file above under the custody agreement, and confirm it. This opinion holds only for a file with that SHA-256.",
      ],
      replaced: [
        "此后已确认更正版，本意见仅供存档。",
        "A correction has been confirmed since. This opinion is kept for the record.",
      ],
      howToCheck: [
        "核验：计算所持文件的 SHA-256，与上列比对。签名记在该基金日志第 {seq} 条，可导出基金的存证文件离线核验。",
        "To check: compare your file’s SHA-256 with the one above. The signature is entry {seq} of the fund’s log, whose evidence verifies offline.",
      ],
    },
    archive: {
      title: ["档案", "Archive"],
      description: [
        "各基金的托管协议、合同和已确认的报告，以及应保存到何时。虎符不会删除任何一份。",
        "Each fund’s agreement, contracts and confirmed reports, with how long each must be kept. Hufu deletes none.",
      ],
      search: ["搜索", "Search"],
      searchHint: ["基金、名称、文件名或说明", "Fund, name, file or note"],
      none: ["没有符合条件的档案。", "Nothing in the archive matches."],
      filedOn: ["归档日", "Filed"],
      keep: ["至少保存至", "Keep until"],
      years: ["{years} 年", "{years} years"],
      afterEnd: ["基金终止后 {years} 年", "{years} years after the fund ends"],
    },
    readers: {
      title: ["持有人名册查阅人", "Register readers"],
      description: [
        "持有人名册含个人信息。只有管理员指定的人可以打开，每次打开都记入基金日志，双方可见；审计人员不能打开。",
        "A holder register is personal data. Only those whom an admin names can open one, and both sides see each opening in the fund’s log. Auditors cannot.",
      ],
      people: ["本机构的查阅人", "Your organisation’s readers"],
      person: ["姓名", "Name"],
      none: ["尚未指定，本机构没有人能打开持有人名册。", "Nobody is named, so nobody here can open a register."],
      name: ["指定查阅人", "Name readers"],
      nameHint: [
        "适用于本机构的全部基金。管理员不能指定自己。",
        "For all your funds. An admin cannot name themselves.",
      ],
      open: ["打开持有人名册", "Open the register"],
      openings: ["查阅记录", "Openings"],
      isLogged: ["您是查阅人。每次打开都会留痕，双方可见。", "You are a named reader. Both sides see each opening."],
      notYou: ["含个人信息，您不是查阅人，不能打开。", "It holds personal data, and you are not named to open it."],
      neverOpened: ["还没有人打开过。", "Nobody has opened it."],
      openedBy: ["查阅人", "Opened by"],
      openedAt: ["时间", "Time"],
    },
  },
  receipts: { print: { opinions: ["复核意见书", "Opinions"] } },
  duties: { kinds: { report: ["报告", "Report"] } },
  matters: { options: { thing: things } },
  proposalKinds: {
    report: {
      ...DELIVERY_FIELDS,
      name: ["报告复核", "Report for review"],
      awaits: ["报告待复核：{title}", "Review a report: {title}"],
      hint: [
        "托管人的确认即为复核意见，只适用于这一份文件。",
        "The custodian’s confirmation is its opinion, on this very file.",
      ],
    },
    document: {
      ...DELIVERY_FIELDS,
      name: ["文件签收", "Paper for receipt"],
      awaits: ["文件待签收：{title}", "Acknowledge a paper: {title}"],
      hint: [
        "托管人确认即为收到。合同请先传扫描件，托管人收到正本后再确认。",
        "Confirming says that it has come. Send a contract’s scan; the custodian confirms once it has the original.",
      ],
    },
    register: {
      ...DELIVERY_FIELDS,
      name: ["持有人名册", "Holder register"],
      awaits: ["持有人名册待签收：{title}", "Acknowledge a register: {title}"],
      hint: [
        "托管人确认即为收到。送交后只有双方指定的查阅人能打开。",
        "Confirming says that it has come. Once delivered, only each side’s named readers can open it.",
      ],
    },
    "custodian-document": {
      ...DELIVERY_FIELDS,
      name: ["托管人文件", "Custodian’s paper"],
      awaits: ["托管人文件待签收：{title}", "Acknowledge the custodian’s paper: {title}"],
      hint: ["管理人确认即为收到。", "The manager’s confirmation says that it has come."],
    },
    "register-request": {
      name: ["要求提供持有人名册", "Call for a register"],
      awaits: ["请确认需提供 {title} 的持有人名册", "Confirm that a register is owed: {title}"],
      hint: [
        "权益登记日、持有人大会等特定日期，或托管人另有需要时使用。发起后该日的持有人名册即列为待送交。",
        "For a record date, a holders’ meeting or the custodian’s demand. That day’s register falls due as soon as this is proposed.",
      ],
    },
  },
  events: {
    register_open: ["打开持有人名册", "Opened a holder register"],
    "register_name-readers": ["指定持有人名册查阅人", "Named the readers of holder registers"],
  },
  refusals: {
    NOT_A_PERIOD_END: [
      "{date} 不是报告期的最后一日，应为{cycle, select, month {月末} quarter {季度末} first_half { 6 月 30 日} half_year { 6 月 30 日或 12 月 31 日} year { 12 月 31 日} contract_year {合同生效每满一年的那一日} other {合同生效每满六个月的那一日}}。",
      "{date} does not end a period. It must be {cycle, select, month {a month’s last day} quarter {a quarter’s last day} first_half {30 June} half_year {30 June or 31 December} year {31 December} contract_year {the last day of one of the contract’s years} other {the last day of one of the contract’s half-years}}.",
    ],
    PERIOD_TO_COME: ["截至 {date} 的报告期还没有结束。", "The period to {date} has not ended."],
    EVENT_TO_COME: [
      "{date} 还没有到，请填写实际发生的日期。",
      "{date} has not come. Give the day on which it happened.",
    ],
    PERIOD_BEFORE_FUND: [
      "该报告期早于基金合同生效日 {effectiveDate}。",
      "That period ended before the fund’s contract took effect, on {effectiveDate}.",
    ],
    FILE_OF_OTHER_PERIOD: [
      "文件名“{name}”写的是{period}，与所填的种类或期末日不符。请核对文件或报告期。",
      "The name “{name}” says {period}, which is not what was entered. Check the file and the period.",
    ],
    FILE_DELIVERED_ELSEWHERE: [
      "这份文件已作为 {fund} 的{title} 送交，请核对是否选错。",
      "This very file was delivered for {fund} as {title}. Check that it is the right one.",
    ],
    ALREADY_DELIVERED: ["这份文件已经送交并获确认，无需再送。", "This file has been delivered and confirmed already."],
    CORRECTION_NEEDS_NOTE: [
      "本期已有确认过的版本。请单独送交，并在说明中写明更正了什么。",
      "A version for this period is confirmed. Deliver this one by itself, and say in the note what it corrects.",
    ],
    NO_OPINION: ["还没有托管人签署的复核意见。", "No custodian has signed an opinion on this."],
    NOT_A_REGISTER_READER: [
      "您不是持有人名册的查阅人。如工作需要，请本机构管理员指定。",
      "You are not named to open holder registers. If your work needs it, ask one of your admins.",
    ],
    READER_UNKNOWN: [
      "查阅人须是本机构未停用且有角色的人员。",
      "A reader must be one of your serving people, with a role.",
    ],
    READER_IS_SELF: ["管理员不能指定自己，请另一位管理员操作。", "An admin cannot name themselves. Ask another admin."],
  },
} as const satisfies Messages;
