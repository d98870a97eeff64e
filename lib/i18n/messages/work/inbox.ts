import type { Messages } from "@/lib/i18n/types";

const WAITING = [
  "{status, select, DRAFT {尚未提交} PENDING_CHECK {尚未复核} PENDING_SIGN {尚未签发} AWAITING_FUNDS {仍头寸不足} SUSPENDED {仍暂缓执行} REVIEWED {尚未放行} other {尚未审核}}",
  "{status, select, DRAFT {is not yet submitted} PENDING_CHECK {is not yet checked} PENDING_SIGN {is not yet signed} AWAITING_FUNDS {still lacks funds} SUSPENDED {is still suspended} REVIEWED {is not yet released} other {is not yet reviewed}}",
] as const;

export const inbox = {
  inbox: {
    title: ["待办与提醒", "Inbox"],
    bell: ["{count, number} 项待办", "{count, number} in your inbox"],
    bellUrgent: ["{count, number} 项待办，有的临近截止", "{count, number} in your inbox, some running out of time"],
    due: ["{moment} 截止", "due {moment}"],
    urgencies: { reminder: ["临近截止", "Due soon"], escalation: ["紧急", "Urgent"] },
    items: {
      instructions: [
        "{count, number} 笔划款指令等您处理",
        "{count, plural, one {# instruction waits} other {# instructions wait}} for you",
      ],
      runningOut: [`指令 {number} ${WAITING[0]}`, `Instruction {number} ${WAITING[1]}`],
      colleagueRunningOut: [
        `指令 {number} ${WAITING[0]}，请提醒经手的同事`,
        `Instruction {number} ${WAITING[1]}: find the colleague who has it`,
      ],
    },
  },
} satisfies Messages;
