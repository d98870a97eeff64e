import type { Messages } from "@/lib/i18n/types";

export const dayEndInstructions = {
  references: {
    title: ["补录流水号", "Bank references"],
    hint: [
      "粘贴或上传银行的付款明细，须有指令编号、金额和银行流水号。按指令编号对应，并核对金额。",
      "Paste or upload the bank’s list of payments, with each one’s instruction number, amount and reference. It is matched by number, and checked against the amount.",
    ],
    columns: {
      number: ["指令编号", "Instruction number"],
      reference: ["银行流水号", "Bank reference"],
      amount: ["金额", "Amount"],
      valueDate: ["起息日", "Value date"],
      currency: ["币种", "Currency"],
      fundCode: ["基金代码", "Fund code"],
      payerAccount: ["付款账号", "Payer’s account"],
      payeeAccount: ["收款账号", "Payee’s account"],
      result: ["交易状态", "The bank’s result"],
    },
    paying: ["划款中的指令（{count, number} 笔）", "Payments with the bank ({count, number})"],
    notInTable: ["表中没有的划款中指令（{count, number} 笔）", "With the bank, and not in the table ({count, number})"],
    nonePaying: ["没有等待流水号的指令", "No payment awaits a reference"],
    releasedOn: ["放行日期", "Released on"],
    line: ["第 {line} 行", "Line {line}"],
    byHand: ["逐笔填写", "Type them in"],
    template: ["下载待填表", "Download a table to fill in"],
    matches: ["对应结果", "Matches"],
    outcomes: {
      ready: ["编号、金额相符", "Number and amount agree"],
      done: ["已确认或重复", "Confirmed, or repeated"],
      refused: ["不能确认", "Cannot be confirmed"],
    },
    summary: [
      "{ready, number} 笔可确认，{done, number} 笔已确认或重复，{refused, number} 行有问题。",
      "{ready, number} to confirm, {done, number} confirmed or repeated, {refused, number} with a fault.",
    ],
    confirm: ["确认执行 {count, number} 笔", "Confirm {count, number} as executed"],
  },
  overdue: {
    title: ["逾期指令", "Overdue instructions"],
    hint: [
      "支付日期已过而尚未划出的指令。可一并改期或撤销。",
      "Their payment date has passed, and they have not been paid. Give them a new date or cancel them, together.",
    ],
    othersHint: [
      "支付日期已过而尚未划出的指令。由管理人改期或撤销。",
      "Their payment date has passed, and they have not been paid. The manager gives them a new date or cancels them.",
    ],
    none: ["没有逾期的指令", "Nothing is overdue"],
    selectAll: ["全选", "Select all"],
    payDate: ["原支付日期", "Was due on"],
    notYours: ["须由其他岗位办理", "For another role"],
    only: { redate: ["只能改期", "Can only be redated"], cancel: ["只能撤销", "Can only be cancelled"] },
    start: {
      redate: ["改期（{count, number}）…", "Redate {count, number}…"],
      cancel: ["撤销（{count, number}）…", "Cancel {count, number}…"],
    },
    dialog: {
      redate: ["为 {count, number} 笔指令改期", "Redate {count, plural, one {# instruction} other {# instructions}}"],
      cancel: ["撤销 {count, number} 笔指令", "Cancel {count, plural, one {# instruction} other {# instructions}}"],
    },
    hints: {
      redate: [
        "已送达的指令逐笔签名，托管人将重新审核；草稿只修改日期。",
        "Each one that was sent is signed, and the custodian reviews it again. A draft only gets the new date.",
      ],
      cancel: ["逐笔签名。撤销后不能恢复。", "Each is signed. A cancelled instruction cannot be brought back."],
    },
    submit: { redate: ["确认改期", "Redate them"], cancel: ["确认撤销", "Cancel them"] },
    late: [
      "其中 {count, number} 笔已过该日的截止时间，将记为迟到，托管人不保证当日划出。请改选更晚的日期，或写明原因：{numbers}",
      "That day’s deadline has passed for {count, number} of them, which will count as late and may not be paid that day. Choose a later date, or say why: {numbers}",
    ],
  },
  fields: {
    REFERENCES_BLANK: ["第 {lines} 行还没有流水号，已跳过。", "Line {lines} has no reference yet, and is passed over."],
    REFERENCE_NOT_PAID: [
      "银行的结果是“{result}”，并未表明已划出，因此不予确认。请打开该指令处理。",
      "The bank’s result is “{result}”, which does not say that it was paid. Deal with it on the instruction.",
    ],
    REFERENCE_NO_PAYMENT: [
      "没有与此行相符的已放行指令。请核对指令编号、基金和金额。",
      "No released payment fits this line. Check its number, fund and amount.",
    ],
    REFERENCE_AMBIGUOUS: [
      "{funds} 都有这个编号和金额的指令。请在表中加上基金代码或付款账号。",
      "Each of {funds} has this number and amount. Add the fund’s code or the payer’s account to the table.",
    ],
    REFERENCE_AMOUNT_DIFFERS: [
      "指令金额为 {amount}，与表中不符。请向银行核实。",
      "The instruction is for {amount}. Ask the bank.",
    ],
    REFERENCE_PAYEE_DIFFERS: [
      "表中的收款账号 {stated} 与指令不符。请向银行核实。",
      "The table’s payee, {stated}, is not the instruction’s. Ask the bank.",
    ],
    REFERENCE_DIFFERS: [
      "该指令已按流水号 {bankReference} 确认执行。请向银行核实是否重复划款。",
      "It is executed under the reference {bankReference}. Ask the bank whether it was paid twice.",
    ],
    REFERENCE_NOT_PAYING: [
      "该指令已记为划款失败或退汇。请打开指令，并向银行核实。",
      "It is recorded as failed or bounced. Open it, and ask the bank.",
    ],
    REFERENCE_TWO_ROWS: [
      "第 {lines} 行是同一笔指令，内容却不同。请向银行核实是否重复划款。",
      "Lines {lines} name one instruction, and differ. Ask the bank whether it was paid twice.",
    ],
    REFERENCE_SHARED: [
      "第 {lines} 行的流水号相同。银行确以同一流水号批量记账的，请打开指令逐笔确认。",
      "Lines {lines} have one reference. If the bank booked them as one batch, confirm each on its instruction.",
    ],
  },
} satisfies Messages;
