import type { Messages } from "@/lib/i18n/types";

/** The signatures that a payment rests on besides its steps: a fee's confirmations, and a redate's. */
export const signatures = {
  steps: {
    managerFee: ["管理人确认费用", "manager’s fee confirmation"],
    custodianFee: ["托管人确认费用", "custodian’s fee confirmation"],
    redate: ["改期", "new date"],
  },
  checks: {
    NO_STANDING_AUTHORITY: [
      "本基金的条款要求费用凭指令支付，这笔却没有指令。不得执行，请拒绝并报告管理员。",
      "This fund’s terms need an instruction for a fee, and this has none. Do not pay: reject it and tell an admin.",
    ],
    FEE_NOT_CONFIRMED: [
      "缺少{side, select, manager {管理人} custodian {托管人} other {双方}}对这笔费用的确认签名。不得执行，请拒绝并报告管理员。",
      "The fee lacks {side, select, manager {the manager’s confirmation} custodian {the custodian’s confirmation} other {both sides’ confirmations}}. Do not pay: reject it and tell an admin.",
    ],
    FEE_NOT_AS_CONFIRMED: [
      "指令的{differs, select, fund {基金} type {费用类型} month {所属月份} amount {金额} payee {收款账户} terms {条款版本} other {付款事项}}与双方确认的不符。不得执行，请拒绝并报告管理员。",
      "Its {differs, select, fund {fund} type {type} month {month} amount {amount} payee {payee} terms {version of the terms} other {debt}} is not the one that both sides confirmed. Do not pay: reject it and tell an admin.",
    ],
    FEE_CONFIRMATIONS_USED: [
      "这些确认签名已用于指令 {number}，不能再用。不得执行，请拒绝并报告管理员。",
      "These confirmations were already used for instruction {number}. Do not pay: reject it and tell an admin.",
    ],
    FEE_CONFIRMED_BY_TOO_FEW: [
      "按授权通知，此金额须 {needed} 名签发人，而这笔费用在系统升级前只经 {found} 名确认。尚未付款的，请先向管理人核实，或拒绝后由双方重新确认。",
      "The notice asks for {needed} signers at this amount, and {found} confirmed the fee before Hufu was upgraded. If it is unpaid, check with the manager first, or reject it to have it confirmed again.",
    ],
    PAY_DATE_UNSIGNED: [
      "支付日期 {date} 未经管理人签名。不得执行，请拒绝并报告管理员。",
      "The manager did not sign for the payment date {date}. Do not pay: reject it and tell an admin.",
    ],
    REVIEW_MISSING: [
      "没有托管经办的审核签名，不得放行。请退回重新审核，并报告管理员。",
      "No clerk of the custodian’s signed its review. Do not release: return it, and tell an admin.",
    ],
    RELEASE_UNSIGNED: [
      "这笔付款所依据的签名缺失或无效，不得交给银行。请报告管理员，并导出其证据核查。",
      "A signature that this payment rests on is missing or wrong. Do not give it to the bank: tell an admin, and examine its evidence.",
    ],
  },
  alarms: {
    paymentUnsigned: [
      "指令 {record} 所依据的签名缺失、无效或超出授权。请导出其证据核查；尚未划款的不得划款，已划款的请立即联系对方。",
      "A signature that instruction {record} rests on is missing, wrong or beyond its signatory’s powers. Examine its evidence. If it is unpaid, do not pay; if paid, call the other side at once.",
    ],
    feeConfirmedByTooFew: [
      "费用指令 {record} 的金额按授权通知须 {needed} 名签发人，实际只经 {found} 名确认。请管理人核实这笔费用。",
      "Fee instruction {record} was confirmed by {found} of the {needed} signers that the notice asks for at its amount. The manager should check the fee.",
    ],
    feeReleasedByConfirmer: [
      "费用指令 {record} 由 {name} 一人确认并放行。请托管人另派人员复核这笔费用。",
      "{name} both confirmed and released fee instruction {record}. Someone else at the custodian should check the fee.",
    ],
  },
} satisfies Messages;
