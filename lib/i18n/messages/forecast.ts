import type { Messages } from "../types";

export const forecast = {
  events: {
    expected_enter: ["登记预计收支", "Expected item entered"],
    expected_revise: ["修改预计收支", "Expected item revised"],
    expected_cancel: ["取消预计收支", "Expected item cancelled"],
    expected_settle: ["预计收支已入账", "Expected item settled"],
    expected_reopen: ["预计收支因冲正恢复", "Expected item reopened by a reversal"],
    expected_late: ["应收款逾期未到", "Receipt not in on time"],
    expected_chase: ["催收", "Receipt chased"],
  },
  refusals: {
    EXPECTED_IN_PAST: [
      "应到日 {date} 已过。请核对日期；已发生的收支请直接记账。",
      "It would be due on {date}, which has passed. Check the date, or book money that has already moved.",
    ],
  },
} satisfies Messages;
