import type { Messages } from "@/lib/i18n/types";

export const letters = {
  nav: { letters: ["函件", "Letters"] },
  letters: {
    description: [
      "双方就违约或违规事项往来的提示函与回函，逐份签名留痕。",
      "Notices of a breach between the two sides, and their replies, each one signed.",
    ],
    none: ["没有符合条件的函件", "No letters match"],
    noneHint: [
      "任何一方都可以就一只基金或一条指令发出提示函。",
      "Either side may write about a fund or an instruction.",
    ],
    write: ["发提示函", "Write a letter"],
    send: ["签名并发出", "Sign and send"],
    sent: ["提示函 {number} 已发出", "Letter {number} has been sent"],
    number: ["函号", "Number"],
    subject: ["事由", "Subject"],
    body: ["正文", "Text"],
    attachments: ["附件", "Attachments"],
    from: ["发函方", "From"],
    to: ["收函方", "To"],
    instruction: ["相关指令", "Instruction"],
    sentAt: ["发出时间", "Sent"],
    replyBy: ["回函期限", "Reply by"],
    cureBy: ["纠正期限", "Cure by"],
    clause: ["协议条款", "Clause"],
    digest: ["内容摘要", "Digest"],
    breach: ["涉及违反法律法规或基金合同", "It concerns a breach of law or of the fund contract"],
    inDays: ["{days} 个工作日（{date}）", "{days, plural, one {# working day} other {# working days}} ({date})"],
    replyHint: [
      "按协议 {clause}，对方应在 {date} 前（含当日）回函。",
      "By clause {clause}, the other side must reply by the end of {date}.",
    ],
    needs: ["待办", "Waiting for"],
    needsUs: ["待我方处理", "Our side"],
    statuses: {
      "awaiting-reply": ["待回函", "Awaiting reply"],
      replied: ["已回函，待复查", "Replied, to be re-checked"],
      cured: ["已纠正", "Cured"],
      withdrawn: ["已撤回", "Withdrawn"],
    },
    flags: {
      replyOverdue: ["回函逾期", "Reply overdue"],
      cureOverdue: ["逾期未纠正", "Not cured in time"],
      reportDue: ["应报告监管", "Report due"],
      reported: ["已报告监管", "Reported"],
    },
    reportDue: [
      "按协议，{sender}应将此事报告中国证监会，并在此登记。",
      "By the agreement, {sender} must report this to the regulator and record it here.",
    ],
    steps: {
      send: ["提示函", "Notice"],
      reply: ["回函", "Reply"],
      recheck: ["复查", "Re-check"],
      report: ["报告监管机构", "Report to the regulator"],
      withdraw: ["撤回", "Withdrawal"],
    },
    actions: {
      reply: ["回函", "Reply"],
      recheck: ["登记复查结果", "Re-check"],
      report: ["登记监管报告", "Record a report"],
      withdraw: ["撤回", "Withdraw"],
    },
    hints: {
      reply: [
        "请说明原因、已采取的措施和纠正期限。",
        "Say why it happened, what has been done, and when it will be cured.",
      ],
      recheck: [
        "已纠正则办结；未纠正则对方须再次回函，纠正期限不变。",
        "Cured closes the letter. Otherwise the other side owes a reply, and the cure date stays.",
      ],
      report: [
        "虎符不向监管机构发送任何内容；此处登记已作出的报告，对方可见。",
        "Hufu sends nothing to the regulator. This records a report that was made, and the other side sees it.",
      ],
      withdraw: ["撤回后函件仍保留在记录中。", "A withdrawn letter stays on the record."],
    },
    tasks: {
      reply: ["提示函 {number} 待回函：{subject}", "Reply to letter {number}: {subject}"],
      recheck: [
        "提示函 {number} 已获回函，待复查：{subject}",
        "Re-check letter {number}, which was answered: {subject}",
      ],
      onPaper: [
        "提示函 {number} 已到回函期限，请向对方催要并登记复查：{subject}",
        "The reply to letter {number} is due. Ask for it, and record your re-check: {subject}",
      ],
      answered: [
        "提示函 {number} 已获回函，所涉违规尚未全部结束：{subject}",
        "Letter {number} was answered, and its breaches have not all ended: {subject}",
      ],
      ended: [
        "提示函 {number} 所涉违规均已结束，待登记复查结果：{subject}",
        "Re-check letter {number}, whose breaches have all ended: {subject}",
      ],
      report: ["提示函 {number} 应报告监管机构：{subject}", "Report letter {number} to the regulator: {subject}"],
    },
    finding: ["复查结果", "Finding"],
    findings: { cured: ["已纠正", "Cured"], "not-cured": ["未纠正", "Not cured"] },
    regulator: ["监管机构", "Regulator"],
    usualRegulator: ["中国证监会", "China Securities Regulatory Commission"],
    reportedOn: ["报告日期", "Reported on"],
    reference: ["报告文号", "Report’s reference"],
    signedBy: ["{name} 已签名", "Signed by {name}"],
  },
  events: {
    letter_send: ["发出提示函", "Sent a letter"],
    letter_reply: ["回函", "Replied to a letter"],
    letter_recheck: ["复查提示事项", "Re-checked a breach"],
    letter_report: ["登记监管报告", "Recorded a report to the regulator"],
    letter_withdraw: ["撤回提示函", "Withdrew a letter"],
  },
  refusals: {
    CURE_BEFORE_REPLY: [
      "纠正期限不能早于回函期限，请至少给出 {days} 个工作日。",
      "The cure date cannot come before the reply date. Give at least {days} working days.",
    ],
    LETTER_OTHER_SIDE: [
      "回函由收函方办理；复查、报告和撤回由发函方办理。",
      "A letter’s recipient replies; its sender re-checks, reports or withdraws.",
    ],
    LETTER_CLOSED: ["此函已办结或撤回。如有新情况，请另发提示函。", "This letter is closed. Write a new one."],
    LETTER_REPORTED: [
      "此函已登记监管报告，不能再次登记或撤回。",
      "This letter has been reported, so it can be neither reported again nor withdrawn.",
    ],
    LETTER_FULL: ["此函的往来已达 100 次，请另行发函。", "This letter has had 100 steps. Write a new one."],
    LETTER_MOVED_ON: [
      "此函刚有新的往来，请阅读后再提交。",
      "Something was just added to this letter. Read it, then send yours again.",
    ],
    LETTER_ID_TAKEN: ["此函已经发出，请在函件列表中查看。", "This letter has been sent already. Find it in the list."],
    LETTER_INSTRUCTION: [
      "函件只能关联本基金已发送托管人的指令。",
      "A letter can be tied only to an instruction of this fund that has been sent.",
    ],
    REPORTED_IN_FUTURE: [
      "只能登记已作出的报告，日期不得晚于 {date}。",
      "Record only a report that has been made: its date cannot be after {date}.",
    ],
  },
} satisfies Messages;
