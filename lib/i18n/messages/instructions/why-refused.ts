import type { Messages } from "@/lib/i18n/types";

export const whyRefused = {
  whyRefused: {
    title: ["原指令 {number} 未办成的原因", "Why the original, {number}, did not go through"],
    open: ["查看原指令", "Open it"],
    withdrawn: ["上一次登记被撤回的原因", "Why the first record was withdrawn"],
    steps: {
      return: ["退回", "Returned"],
      suspend: ["暂缓执行", "Suspended"],
      reject: ["托管行拒绝", "Rejected"],
      void: ["作废", "Voided"],
      fail: ["划款失败", "Failed"],
      bounce: ["退汇", "Bounced"],
      cancel: ["撤销", "Cancelled"],
    },
  },
} satisfies Messages;
