import type { Messages } from "@/lib/i18n/types";

export const movements = {
  proposalKinds: {
    correction: {
      name: ["流水更正", "Correction of entries"],
      awaits: ["流水更正待复核：{title}", "Approve a correction of entries: {title}"],
    },
  },
  movements: {
    met: ["账上已有的记录", "Already on the books"],
    pending: ["待复核", "Awaiting approval"],
    question: ["它与本笔是同一笔款项吗？", "Is it the same money as this?"],
    one: [
      "是同一笔：以退汇取代该记账单，余额不变",
      "The same: the bounce replaces that booking, and the balance stays",
    ],
    two: ["不是，银行确有两笔", "No: the bank moved the money twice"],
    reverseFirst: [
      "如果是同一笔，请先冲正或撤回该记账单，再确认本指令。",
      "If it is the same money, have that booking reversed or withdrawn, then confirm this instruction.",
    ],
    nameOne: [
      "如果是其中一笔，请在上方填写那一笔的流水号。",
      "If it is one of them, enter that one’s reference above.",
    ],
    returnOf: ["这是 {number} 的退汇", "This is the return of {number}"],
    returnHint: ["{date} 付给 {payee}", "Paid to {payee} on {date}"],
    returnProposed: ["{number} 的退汇待复核", "The return of {number} awaits approval"],
  },
  corrections: {
    correct: ["更正", "Correct"],
    title: ["更正第 {seq, number} 号流水", "Correct entry {seq, number}"],
    hint: [
      "更正录错的银行流水号或起息日，经另一人复核后生效。原流水保留，金额和余额不变。",
      "For a mistyped bank reference or value date. A second person approves it. The entry stays, as do its amount and the balance.",
    ],
    reason: ["更正原因", "Reason for the correction"],
    awaiting: ["待复核的更正", "Corrections awaiting approval"],
    awaitingHint: ["请对照银行回单或对账单核对。", "Compare it with the bank’s advice or statement."],
    change: ["更正内容", "Change"],
    approve: ["复核更正", "Approve the correction"],
    approved: ["已更正", "Corrected"],
    none: ["（无）", "(none)"],
    more: ["另有 {count, number} 笔", "and {count, number} more"],
    was: ["原流水号 {reference}", "Its reference was {reference}"],
    movedTo: ["已更正为 {date}", "Corrected to {date}"],
    record: [
      "{at} 更正（{proposedBy}、{approvedBy}）：{reason}",
      "Corrected by {proposedBy} and {approvedBy} at {at}: {reason}",
    ],
    misdated: ["起息日与银行不符的流水", "Entries that the bank dates otherwise"],
    misdatedHint: [
      "更正之前，两个日期之间的每日余额都与银行不符。",
      "Until they are corrected, each day’s balance between the two dates differs from the bank’s.",
    ],
    bankDate: ["银行记账日", "The bank’s date"],
    takeBankDates: ["按银行日期更正", "Correct to the bank’s dates"],
    takeBankDatesReason: ["起息日以银行对账单为准", "Value date as on the bank’s statement"],
  },
  checkNames: { bankReference: ["银行流水号", "Bank reference"] },
  checks: {
    REFERENCE_IN_USE: [
      "流水号 {reference} 已用于 {memo}（{date}）。请核对回单；银行确以同一流水号批量记账的，才可继续。",
      "Reference {reference} is already on {memo} ({date}). Check the bank’s advice, and go on only if the bank booked both in one batch.",
    ],
  },
  events: {
    booking_replace: ["记账单由指令的流水取代", "Booking replaced by an instruction’s entry"],
    correction_propose: ["提出流水更正", "Correction of entries proposed"],
    correction_approve: ["复核流水更正", "Correction of entries approved"],
    correction_decline: ["驳回流水更正", "Correction of entries declined"],
    correction_withdraw: ["撤回流水更正", "Correction of entries withdrawn"],
    correction_post: ["按更正后的起息日调账", "Money carried to its corrected value date"],
  },
  refusals: {
    POSSIBLY_BOOKED: [
      "{date} 的「{memo}」（流水号 {reference}）已入账或待复核，可能就是这笔款项。请核对银行回单；确属另一笔的，请确认后再提交。",
      "“{memo}” of {date} (reference {reference}) is booked or pending, and may be this same money. Check the bank’s advice. If this is other money, say so and send it again.",
    ],
    SECOND_CREDIT_NOT_PROPOSED: [
      "经办人登记退汇时没有确认银行入账了两笔。确有两笔的，请驳回这次登记，由经办人重新登记。",
      "The clerk who signed this bounce did not say that the bank credited two sums. If it did, dismiss the proposal and have it signed again.",
    ],
    ACCOUNT_NUMBER_TAKEN: [
      "账号 {number} 已属于另一只产品。每只产品须有独立的账户，请核对账号。",
      "Account {number} belongs to another fund. Each fund needs an account of its own: check the number.",
    ],
    CORRECTION_DECIDED: ["这项更正已处理。请刷新查看结果。", "This correction has been decided. Reload to see how."],
    CORRECTION_ID_TAKEN: [
      "这个 id 已被使用。请刷新，确认是否已提交；新的更正请换一个 id。",
      "This id is in use. Reload to see whether the correction was entered; a new one needs a new id.",
    ],
    CORRECTION_OUTDATED: [
      "第 {seq, number} 号流水此后已另有更正。请驳回或撤回这一项，需要的话重新提出。",
      "Entry {seq, number} has been corrected since. Decline or withdraw this, and propose it again if need be.",
    ],
    NOTHING_CORRECTED: [
      "第 {seq, number} 号流水的流水号和起息日都没有改动。请填写正确的值。",
      "Neither the reference nor the value date of entry {seq, number} would change. Enter the right one.",
    ],
    ENTRY_NAMED_TWICE: [
      "第 {seq, number} 号流水列了两次。请只保留一项。",
      "Entry {seq, number} is listed twice. Keep one of the two.",
    ],
    NOT_CORRECTABLE: [
      "第 {seq, number} 号流水是期初余额或系统调账，不能更正。请更正银行收支本身的那笔流水。",
      "Entry {seq, number} is an opening balance or an adjustment. Correct the entry of the bank’s own movement.",
    ],
  },
  alarms: {
    paymentPossiblyBooked: [
      "指令 {record} 已按银行回复入账，{date} 的记账单「{memo}」可能是同一笔支出。请核对对账单；是同一笔的，请冲正该记账单。",
      "Instruction {record} was debited on the bank’s word, and the booking “{memo}” of {date} may be the same money. Check the statement, and reverse the booking if it is.",
    ],
    paymentBookedTwice: [
      "指令 {record} 的划款与第 {seq, number} 号流水的金额、流水号相同，账上扣了两次。请核对对账单，并冲正该流水。",
      "The payment of instruction {record} and entry {seq, number} have one amount and reference, so it is debited twice. Check the statement, and reverse that entry.",
    ],
    returnBookedTwice: [
      "指令 {record} 的退汇可能另以第 {seq, number} 号流水入账，可用头寸因此虚增。请核对对账单；是同一笔的，请冲正该流水。",
      "The return of instruction {record} may also be booked as entry {seq, number}, which overstates what is available. Check the statement, and reverse that entry if it is.",
    ],
    referenceShared: [
      "指令 {record} 与 {other} 用了同一个银行流水号 {reference}。请核对两笔是否都已划出；录错的，请更正流水号。",
      "Instructions {record} and {other} have one bank reference, {reference}. Check that the bank paid both, and correct the reference if it was mistyped.",
    ],
    accountNumberShared: [
      "账号 {record} 同时登记在另一只产品名下，两边的头寸可能重复计算。付款前请向银行核实账户归属。",
      "Account {record} is also another fund’s, so both may be counting the same money. Ask the bank whose it is before paying from it.",
    ],
    paidToOwnAccount: [
      "指令 {record} 的收款账号就是付款账号，款项并未离开账户。请核对对账单，并在该指令上登记失败或退汇。",
      "Instruction {record} pays the very account that it is paid from, so the money never left. Check the statement, and record the payment as failed or bounced.",
    ],
    creditOnOneSignature: [
      "{record} 账户有 {count, number} 笔收款仅凭一人签名入账（最近的流水序号：{seqs}）。请由另一人对照银行对账单核对，不实的予以冲正。",
      "Receipts reached the {record} account on one signature ({count, number} in all; latest entries: {seqs}). Have a second person compare them with the bank’s statement, and reverse any that is not there.",
    ],
  },
} satisfies Messages;
