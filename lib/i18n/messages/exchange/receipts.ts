import type { Messages } from "@/lib/i18n/types";

export const receipts = {
  receipts: {
    one: ["回单", "Receipt"],
    named: ["回单 {number}", "Receipt {number}"],
    description: [
      "各账户每笔收支的回单。对账单和余额调节表按所选基金和日期打印。",
      "A receipt for each movement in or out. Statements and reconciliations print for the funds and dates chosen.",
    ],
    searchHint: ["回单编号、流水号、户名或金额", "Number, reference, name or amount"],
    none: ["{period} 没有符合条件的收支", "No movements match for {period}"],
    noneHint: [
      "款项入账后才有回单。可改选日期或基金。",
      "A receipt exists once its money is booked. Try other dates or funds.",
    ],
    noneGranted: ["所选日期均不在授权期间内", "None of these days is within your grant"],
    dayBefore: ["前一日", "Day before"],
    dayAfter: ["后一日", "Day after"],
    print: {
      receipts: ["打印回单", "Print receipts"],
      "account-statements": ["打印对账单", "Print statement"],
      "balance-confirmations": ["打印已签署的", "Print those signed"],
      reconciliations: ["打印余额调节表", "Print reconciliation"],
    },
    printCount: ["打印回单（{count, number} 张）", "Print {count, plural, one {# receipt} other {# receipts}}"],
    titles: {
      in: ["托管收款回单", "Credit advice"],
      out: ["托管扣款回单", "Debit advice"],
      returned: ["托管退汇回单", "Advice of a returned payment"],
      reversal: ["托管冲正回单", "Advice of a reversal"],
      order: ["托管业务回单", "Advice of an order carried out"],
      receipts: ["托管回单汇总", "Receipts"],
      statement: ["托管账户对账单", "Account statement"],
      statements: ["托管账户对账单汇总", "Account statements"],
      reconciliation: ["余额调节表", "Bank reconciliation"],
      reconciliations: ["余额调节表汇总", "Bank reconciliations"],
    },
    stamps: {
      paid: ["已执行", "Executed"],
      in: ["已收妥", "Received"],
      out: ["已扣款", "Debited"],
      returned: ["已退回", "Returned"],
      reversal: ["冲正", "Reversal"],
      business: ["电子业务专用章", "E-document"],
    },
    marks: {
      bounced: ["已退汇", "Bounced"],
      reversed: ["已冲正", "Reversed"],
      replaced: ["已作废", "Superseded"],
      corrected: ["已更正", "Corrected"],
    },
    undone: {
      bounced: ["本笔款项已退汇，见回单 {number}", "This payment came back: see receipt {number}"],
      reversed: ["本笔记账已冲正，见回单 {number}", "This entry was reversed: see receipt {number}"],
      replaced: [
        "本回单已作废：同一笔款项已改由指令入账，以回单 {number} 为准",
        "Superseded: the same money is now booked under its instruction, as receipt {number}",
      ],
    },
    undoes: ["原回单 {number}", "Original receipt {number}"],
    correctedNote: [
      "本回单的银行流水号或起息日已更正，见更正记录。此前的打印件以本件为准。",
      "Its reference or value date was corrected, as recorded below. This print replaces earlier ones.",
    ],
    correction: ["更正记录", "Correction"],
    instruction: ["指令编号", "Instruction"],
    instructed: ["指令金额", "Instructed"],
    instructionWithheld: [
      "对应指令不在授权期间内，其内容未列示。",
      "Its instruction is outside the period granted, so its particulars are left out.",
    ],
    number: ["回单编号", "Receipt no."],
    party: ["对方户名及摘要", "Other party and memo"],
    accountName: ["本方户名", "Holder"],
    accountNumber: ["本方账号", "Account"],
    bank: ["开户行", "Bank"],
    sides: { in: ["贷方（收入）", "Credit (in)"], out: ["借方（支出）", "Debit (out)"] },
    enteredBy: ["记账经办", "Entered by"],
    approvedBy: ["记账复核", "Approved by"],
    keyStolen: ["该密钥此后已报失", "This key has since been reported stolen"],
    period: ["{from} 至 {to}", "{from} to {to}"],
    allFunds: ["全部（{count, number} 只）", "All ({count, number})"],
    count: ["{count, number} 笔", "{count, plural, one {# movement} other {# movements}}"],
    total: ["合计", "Total"],
    index: ["目录（共 {count, number} 份）", "Contents ({count, number})"],
    statement: {
      leftOut: [
        "对账单须整个期间都在授权内，因此上述基金的对账单均未列入。请改选日期，或请授权方扩大期间。",
        "A statement needs its whole period granted, so these funds have none here. Choose other dates, or ask for a wider grant.",
      ],
      period: ["对账期间", "Period"],
      opening: ["期初余额", "Opening balance"],
      closing: ["期末余额", "Closing balance"],
      opened: ["启用时余额", "Balance brought in"],
      debits: ["支出 {count, number} 笔", "Out ({count, number})"],
      credits: ["收入 {count, number} 笔", "In ({count, number})"],
      noEntries: ["本期无发生额", "Nothing moved in this period"],
      stamp: ["对账单", "Statement"],
      unfinished: [
        "对账期间尚未结束：本件只含打印前已入账的流水。",
        "The period has not ended: this holds only what was booked before it was printed.",
      ],
      note: [
        "按托管人账面记录以起息日排列，# 后为流水序号。冲正和起息日更正各自成行，计入发生额。此后补记的流水会改变本期余额，请以最近的打印件为准。",
        "From the custodian’s books, by value date; # is the entry’s number. A reversal or a corrected date has lines of its own, which count in the totals. An entry booked later can change these balances, so the latest print holds.",
      ],
    },
    day: {
      adjustment: ["余额调节", "Reconciliation"],
      item: ["项目", "Item"],
      books: {
        balance: ["账面余额", "Book balance"],
        plus: ["加：银行已收，账面未记", "Add: credits at the bank only"],
        minus: ["减：银行已付，账面未记", "Less: debits at the bank only"],
        adjusted: ["调节后账面余额", "Adjusted book balance"],
      },
      bank: {
        balance: ["银行对账单余额", "Bank’s balance"],
        plus: ["加：账面已收，银行未记", "Add: credits in the books only"],
        minus: ["减：账面已付，银行未记", "Less: debits in the books only"],
        adjusted: ["调节后银行余额", "Adjusted bank balance"],
      },
      round: ["第 {round} 次签署", "signing no. {round}"],
      notSigned: ["未签署", "Not signed"],
      signedBy: ["{name} 已电子签名", "Signed by {name}"],
      disputedBy: ["{name} 提出异议", "Disputed by {name}"],
      marks: {
        unsigned: ["未签署", "Unsigned"],
        awaiting: ["管理人未签", "Not countersigned"],
        disputed: ["有异议", "Disputed"],
        changed: ["已失效", "Outdated"],
      },
      alerts: {
        unsigned: [
          "双方均未签署。以下为打印时的数据，仅供核对。",
          "Nobody has signed this. The figures are as they stood when it was printed.",
        ],
        awaiting: [
          "托管人已签署，管理人尚未确认。",
          "The custodian has signed. The manager has not yet countersigned.",
        ],
        disputed: [
          "管理人对本表有异议，须由托管人重新签署。",
          "The manager disputes this. The custodian must sign it again.",
        ],
        changed: [
          "签署后数据有变动，本表已失效，须重新签署。以下为签署时的数据；现在账面余额为 {books}，银行余额为 {bank}。",
          "Outdated: the day has changed since it was signed, and must be signed again. Below are the figures that were signed. The book balance is now {books}, and the bank’s {bank}.",
        ],
      },
      daysListed: [
        "只列有银行对账单或有签署记录的日期。",
        "Only days that have a bank’s statement or a signature are listed.",
      ],
      note: [
        "电子签名针对页脚摘要所代表的余额和未达账项，已记入该基金的日志。",
        "A signature is on the balances and breaks whose digest is at the foot of the page, and is in the fund’s log.",
      ],
    },
  },
  refusals: {
    NOTHING_TO_PRINT: [
      "所选范围内没有可打印的记录。请改选日期或基金。",
      "There is nothing to print. Choose other dates or funds.",
    ],
    NO_ACCOUNT_THEN: [
      "所选期间内账户尚未启用或已销户。请改选日期。",
      "No such account was open then. Choose other dates.",
    ],
    TOO_MANY_RECEIPTS: [
      "共 {count, number} 张回单，一个文件最多 {max, number} 张。请缩短期间或少选基金，分次打印。",
      "There are {count, number} receipts, and one file holds {max, number}. Print a shorter period or fewer funds at a time.",
    ],
    TOO_MANY_ENTRIES: [
      "共 {count, number} 笔流水，一个文件最多 {max, number} 笔。请缩短期间或少选基金，分次打印。",
      "There are {count, number} entries, and one file holds {max, number}. Print a shorter period or fewer funds at a time.",
    ],
    TOO_MANY_SHEETS: [
      "共 {count, number} 份，一个文件最多 {max, number} 份。请缩小范围，分次打印。",
      "There are {count, number} documents, and one file holds {max, number}. Print fewer at a time.",
    ],
  },
} satisfies Messages;
