import type { Messages } from "@/lib/i18n/types";

/** What all kinds of matter share. */
export const matters = {
  matters: {
    title: ["基金事项", "Matters"],
    one: ["事项", "Matter"],
    description: [
      "估值的特殊情形、清算交收的违约，以及基金的成立、变更和终止。一方签名发起，另一方确认。",
      "Valuation’s exceptions, clearing defaults, and a fund’s launch, changes and end. One side signs, and the other confirms.",
    ],
    none: ["还没有事项。", "There are no matters."],
    begin: ["发起事项", "Begin a matter"],
    notYours: ["该事项不由您的角色发起。", "Your roles do not propose this."],
    review: ["核对并发起", "Review and propose"],
    family: ["类别", "Subject"],
    families: {
      due: ["报告与文件", "Reports and papers"],
      valuation: ["估值", "Valuation"],
      clearing: ["清算交收", "Clearing"],
      fund: ["成立、变更与终止", "Launch, change and end"],
    },
    row: ["第 {place} 行", "Row {place}"],
    addRow: ["添加一行", "Add a row"],
    remarks: ["确认意见", "Remarks"],
    reason: ["原因", "Reason"],
    answerBy: ["应于 {date} 前答复", "To be answered by {date}"],
    signed: {
      pending: ["{name} 于 {at} 签名发起", "Signed by {name} at {at}"],
      confirmed: ["{name} 于 {at} 签名确认", "Confirmed by {name} at {at}"],
      declined: ["{name} 于 {at} 退回", "Sent back by {name} at {at}"],
      withdrawn: ["{name} 于 {at} 撤回", "Withdrawn by {name} at {at}"],
    },
    oneSided: {
      custodian: [
        "单方记录：托管人未使用虎符。发起和确认都出自管理人，未经托管人签署或复核。",
        "A one-sided record: the custodian had not joined. Both signatures are the manager’s, and the custodian reviewed nothing.",
      ],
      manager: [
        "单方记录：管理人未使用虎符。发起和确认都出自托管人，未经管理人电子签名。",
        "A one-sided record: the manager had not joined. Both signatures are the custodian’s.",
      ],
    },
    fields: {
      date: ["日期", "Date"],
      amount: ["金额", "Amount"],
      reason: ["原因", "Reason"],
      note: ["说明", "Note"],
      file: ["文件", "File"],
      files: ["附件", "Attachments"],
    },
  },
  proposalKinds: {
    matter: {
      name: ["基金事项", "Matter"],
      awaits: ["基金事项待确认：{title}", "Confirm a matter: {title}"],
    },
  },
  events: {
    matter_propose: ["发起基金事项", "Proposed a matter"],
    matter_confirm: ["确认基金事项", "Confirmed a matter"],
    matter_decline: ["退回基金事项", "Sent a matter back"],
    matter_withdraw: ["撤回基金事项", "Withdrew a matter"],
  },
  fields: {
    NOT_A_DECIMAL: ["请填写不带符号和逗号的数字，最多 8 位小数。", "Give a plain number, with at most 8 decimals."],
  },
  refusals: {
    MATTER_WRONG_COURSE: [
      "这一步须接在该基金一项已确认的相应事项之后，请从那项事项的页面发起。",
      "This step does not continue that matter, or that matter is not confirmed. Begin it from the page of the one that it follows.",
    ],
    MATTER_NOT_OPEN: [
      "现在不能办理这一步：该事项已结束或还未到这一步，或基金条款没有约定。",
      "This step cannot be taken now: the matter has ended or has not come so far, or the fund’s terms do not provide for it.",
    ],
    MATTER_PENDING: [
      "“{title}”还在等待确认，请先确认、退回或撤回。",
      "“{title}” awaits confirmation. Confirm it, send it back or withdraw it first.",
    ],
    MATTER_DATE_TOO_EARLY: ["不能早于 {date}。", "It may not be before {date}."],
    MATTER_DATE_TOO_LATE: ["不能晚于 {date}。", "It may not be after {date}."],
    MATTER_AMOUNT_BEYOND: ["金额须大于 0，且不超过 {most}。", "Give more than 0, and at most {most}."],
    MATTER_OUTDATED: [
      "发起之后，所签的数字已有变动。请退回，由对方重新发起。",
      "The figures that were signed have changed since. Send it back, to be proposed again.",
    ],
  },
} as const satisfies Messages;
