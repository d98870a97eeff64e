import type { Messages } from "@/lib/i18n/types";

const WAITING = [
  "{status, select, DRAFT {尚未提交} PENDING_CHECK {尚未复核} PENDING_SIGN {尚未签发} AWAITING_FUNDS {仍头寸不足} SUSPENDED {仍暂缓执行} REVIEWED {尚未放行} other {尚未审核}}",
  "{status, select, DRAFT {is not yet submitted} PENDING_CHECK {is not yet checked} PENDING_SIGN {is not yet signed} AWAITING_FUNDS {still lacks funds} SUSPENDED {is still suspended} REVIEWED {is not yet released} other {is not yet reviewed}}",
] as const;

/** What happened comes first, so that a list of these can be read down its left edge. */
const PAYMENT = " · {fundCode} · {number} · {amount}";

export const inbox = {
  events: { work_dismiss: ["关闭提醒", "Work item dismissed"] },
  refusals: {
    NOT_DISMISSIBLE: [
      "这项待办不能关闭，办理后会自动消失。",
      "This item cannot be dismissed. It goes when the work is done.",
    ],
  },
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
      runningOut: [`{fundCode}：指令 {number} ${WAITING[0]}`, `{fundCode}: instruction {number} ${WAITING[1]}`],
      colleagueRunningOut: [
        `{fundCode}：指令 {number} ${WAITING[0]}，请提醒经手的同事`,
        `{fundCode}: instruction {number} ${WAITING[1]}: find the colleague who has it`,
      ],
      unpaid: [
        `{status, select, REJECTED {被托管人拒绝} FAILED {划款失败} other {已退汇}}：{reason}${PAYMENT}`,
        `{status, select, REJECTED {Rejected} FAILED {Failed at the bank} other {Bounced}}: {reason}${PAYMENT}`,
      ],
      suspended: [`被暂缓执行：{reason}${PAYMENT}`, `Suspended: {reason}${PAYMENT}`],
      funded: [`头寸已足，请通知托管人继续办理${PAYMENT}`, `The money is there: tell the custodian to go on${PAYMENT}`],
      wrongSeal: [
        "{fundCode}：纸质指令 {number} 的印鉴（{name}）被判定不符：{reason}",
        "{fundCode}: a mark ({name}) on paper {number} was judged not to match: {reason}",
      ],
      wrongOriginal: [
        "{fundCode}：纸质指令 {number} 的原件与先前收到的不一致：{reason}",
        "{fundCode}: the original of paper {number} differs from its copy: {reason}",
      ],
      declined: ["您发起的“{title}”被{name}退回：{reason}", "{name} declined what you proposed, “{title}”: {reason}"],
      noticeGap: [
        "授权通知 {number} 的{step, select, submit {经办} check {复核} other {签发}}人员不足（{names}已停用或不再有此角色），指令将无法发出，请管理员更换授权通知",
        "Notice {number} has too few {step, select, submit {makers} check {checkers} other {signers}} ({names} left or lost the role), which will stop instructions: an admin must replace it",
      ],
      webhookGaveUp: [
        "事件推送“{name}”有 {count, number} 条多次重试后仍未送达，请检查接收方后重发",
        "Webhook “{name}” gave up on {count, plural, one {# event} other {# events}}: check the receiver and send again",
      ],
      webhookGone: [
        "事件推送“{name}”的接收地址已失效，推送已停止",
        "Webhook “{name}” has been ended, because its receiver said that it is gone",
      ],
      channelGaveUp: [
        "发往“{name}”的提醒未能送达，请检查后测试",
        "Reminders to “{name}” are not getting through: check and test it",
      ],
      ownMailGaveUp: [
        "发给您的提醒邮件未能送达，恢复之前请留意本页",
        "Your reminder mail is not getting through, so watch this page until it does",
      ],
    },
  },
} satisfies Messages;
