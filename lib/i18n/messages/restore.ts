import type { Messages } from "../types";

export const restore = {
  checkNames: { restore: ["恢复后对账", "Reconciliation after a restore"] },
  checks: {
    RECONCILIATION_PENDING: [
      "系统已从备份恢复，本基金尚未与银行核对。请先完成“恢复后对账”，再放行或发送支付。",
      "Hufu was restored from a backup, and this fund has not been compared with the bank. Reconcile it before releasing or handing over a payment.",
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
    restore_match: ["补记备份后的付款", "Payment since the backup recorded"],
  },
} as const satisfies Messages;
