import type { Messages } from "@/lib/i18n/types";

export const recovery = {
  recovery: {
    title: ["恢复后对账", "Recovery after a restore"],
    description: [
      "备份之后发生的业务不在系统中，款项却可能已经付出。每只基金与银行核对一致、经两人签名后，才能继续放行。",
      "What happened after the backup is not in Hufu, yet money may have left. Each fund pays again once it agrees with the bank and two people have signed.",
    ],
    none: ["没有需要对账的基金", "No fund awaits recovery"],
    banner: {
      held: [
        "系统已从备份恢复，{count, number} 只基金尚未与银行核对，暂不能放行或发送支付。",
        "Hufu was restored from a backup. Funds that cannot pay until checked with the bank: {count, number}.",
      ],
      manager: [
        "系统已从备份恢复，{count, number} 只基金待托管行对账后才能付款。请核对最近的指令、撤销和授权变更，缺失的请重新办理并告知托管行。",
        "Hufu was restored from a backup. Funds that cannot pay until the custodian has checked them with the bank: {count, number}. Check your latest instructions, cancellations and notices, make again any that are missing, and tell the custodian.",
      ],
      lost: [
        "备份之后付出的款项还有 {count, number} 笔未补记到指令。",
        "Payments made since the backup that no instruction records yet: {count, number}.",
      ],
    },
    statuses: {
      open: ["待核对", "To check"],
      declared: ["待复核", "To approve"],
      approved: ["已恢复付款", "Paying again"],
    },
    gap: [
      "{from}（备份）至 {to}（恢复）之间的业务已丢失。请对照这段时间的银行流水逐项核对。",
      "Everything between {from} (the backup) and {to} (the restore) is lost. Work through the bank’s statement for that time.",
    ],
    steps: {
      inFlight: ["1. 确认划款中的指令", "1. Settle what was in flight"],
      inFlightHint: [
        "银行已付的，打开指令确认执行；银行已退回的，登记失败。留在这里的视为银行未收到，可再次发送。",
        "Confirm each that the bank paid, and fail each that it refused. Any left here count as never received, and may be handed over again.",
      ],
      lost: ["2. 登记备份之后的付款", "2. Enter payments made since"],
      lostHint: [
        "金额和收款账号相同的指令放行时只补记、不再支付。指令已丢失的，请管理人重新发送。",
        "An instruction for the same amount and account is then recorded at release, not paid. Ask the manager to send again any that was lost.",
      ],
      balances: ["3. 核对余额并签名", "3. Agree the balances and sign"],
      balancesHint: ["先补记这段时间的收款和银行扣费。", "First book the receipts and charges of that time."],
    },
    inFlight: ["划款中的指令", "In flight"],
    noneInFlight: ["没有划款中的指令。", "Nothing is in flight."],
    lost: ["已付未补记", "Paid, not yet recorded"],
    noneLost: ["没有待补记的付款。", "No payment is waiting to be recorded."],
    payeeAccount: ["收款账号", "Payee’s account"],
    expected: ["银行应有余额", "The bank should show"],
    book: ["补记收支", "Book entries"],
    enter: ["登记付款", "Enter a payment"],
    enterHint: [
      "照银行流水填写一笔已经付出、系统中却未放行的款项。",
      "From the bank’s statement: a payment that has left, and that Hufu does not show as released.",
    ],
    withdrawals: {
      withdraw: ["撤回", "Withdraw"],
      ask: ["申请撤回", "Ask to withdraw"],
      agree: ["同意撤回", "Agree to withdraw"],
      awaited: ["待复核人同意撤回", "An approver must agree"],
    },
    agreeToWithdraw: [
      "复核 {code} 备份后付款 {bankReference} 的撤回申请",
      "Decide on withdrawing payment {bankReference} of {code}, made since the backup",
    ],
    withdrawHint: [
      "撤回后，金额和收款账号相同的指令将照常支付。",
      "Afterwards, an instruction for the same amount and account will be paid.",
    ],
    declare: ["核对并签名", "Agree and sign"],
    bankBalance: ["银行实际余额（{currency}）", "Balance at the bank ({currency})"],
    nothingPending: [
      "已向银行确认，本基金没有仍在处理中的付款",
      "The bank confirms that no payment of this fund is still under way",
    ],
    managerAsked: [
      "已向管理人确认，这段时间的撤销、授权变更和密钥挂失均已重新办理",
      "The manager confirms that every cancellation, notice and key report of that time has been made again",
    ],
    approve: ["复核并恢复付款", "Approve and resume payments"],
    approveHint: [
      "请亲自对照银行余额和流水。签名后，本基金即可放行和发送支付。",
      "Compare these with the bank’s own figures yourself. Once you sign, the fund can release and hand over payments.",
    ],
    signedByClerk: [
      "{clerk} 已核对签名，待另一人复核。数字如有变动，须重新签名。",
      "{clerk} has signed, and a second person must approve. If the figures change, they must be signed again.",
    ],
    signedByBoth: [
      "{clerk} 核对、{approver} 复核，本基金已恢复付款。",
      "{clerk} agreed the figures and {approver} approved. The fund pays again.",
    ],
  },
  refusals: {
    NOTHING_TO_RECONCILE: [
      "本基金没有未完成的恢复后对账。请刷新查看。",
      "This fund has no recovery under way. Reload to see.",
    ],
    NOT_DECLARED: [
      "经办尚未对当前数字签名，或签名后数字已变动。请经办重新核对。",
      "No clerk has signed these figures, or they have changed since. Ask a clerk to agree them.",
    ],
    BANK_HOLDS_LESS: [
      "银行余额少 {amount}。请查找尚未登记的付款或扣费。",
      "The bank holds {amount} less. Look for a payment or charge that is not yet entered.",
    ],
    BANK_HOLDS_MORE: [
      "银行余额多 {amount}。请查找尚未入账的收款，或登记有误的付款。",
      "The bank holds {amount} more. Look for a receipt that is not yet booked, or a payment entered wrongly.",
    ],
    CONFIRM_INSTEAD: [
      "划款中的指令 {number} 与这笔付款相同。请打开该指令确认执行。",
      "Instruction {number} is in flight for this very payment. Open it and confirm it instead.",
    ],
    PAYMENT_KNOWN: [
      "这笔付款已登记或已入账。请核对流水号。",
      "This payment is already entered or on the account. Check the reference.",
    ],
    PAYMENT_CLOSED: [
      "这笔付款已补记或已撤回。请刷新查看。",
      "This payment has been recorded or withdrawn. Reload to see.",
    ],
  },
  checkNames: { restore: ["恢复后对账", "Recovery after a restore"] },
  checks: {
    RECONCILIATION_PENDING: [
      "系统已从备份恢复，本基金尚未与银行核对。请先完成“恢复后对账”，再放行或发送支付。",
      "Hufu was restored from a backup, and this fund has not been compared with the bank. Complete its recovery before releasing or handing over a payment.",
    ],
    PAID_SINCE_BACKUP: [
      "银行在备份之后已向该账户支付同一金额（流水号 {bankReference}）。放行只补记这笔付款，不会再次支付。",
      "The bank paid this amount to this account after the backup (reference {bankReference}). Releasing records that payment and pays nothing.",
    ],
    SPENT_SINCE_BACKUP: [
      "备份之后已付出、尚未补记的款项共 {amount}，扣除后头寸不足。请先补足头寸。",
      "{amount} left the account after the backup and is not yet recorded. Without it there is too little: fund the account first.",
    ],
  },
  events: {
    restore_begin: ["从备份恢复", "Restored from a backup"],
    restore_enter: ["登记备份后的付款", "Payment since the backup entered"],
    "restore_ask-withdrawal": ["申请撤回备份后的付款", "Asked to withdraw a payment since the backup"],
    restore_withdraw: ["撤回备份后的付款", "Payment since the backup withdrawn"],
    restore_declare: ["恢复后对账签名", "Recovery declared"],
    restore_approve: ["恢复后对账复核", "Recovery approved"],
    restore_match: ["补记备份后的付款", "Payment since the backup recorded"],
  },
} satisfies Messages;
