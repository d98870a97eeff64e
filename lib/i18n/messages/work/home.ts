import type { Messages } from "@/lib/i18n/types";

const TASK = ["{task, select, send {发送} other {划出}}", "{task, select, send {Send} other {Pay}}"] as const;

export const home = {
  home: {
    cutOffs: {
      title: ["今日截止时点", "Today’s cut-offs"],
      none: ["今天没有等待发送或划出的指令", "Nothing waits to be sent or paid today"],
      time: ["截止时间", "Cut-off"],
      standing: ["尚未完成的指令", "What stands before it"],
      mine: ["{count, number} 笔待我处理", "{count, number} for me"],
      past: [`已过${TASK[0]}时间`, "Past their time to {task, select, send {send} other {pay}}"],
      at: [`{time} 前${TASK[0]}`, `${TASK[1]} by {time}`],
      later: [`{time} 及更晚${TASK[0]}`, `${TASK[1]} by {time} or later`],
    },
    groups: {
      queue: ["划款指令", "Instructions"],
      payments: ["需要跟进的划款", "Payments to follow up"],
      confirm: ["确认与审批", "To confirm"],
      cash: ["头寸与对账", "Cash and statements"],
      accounting: ["估值、费用与交收", "Valuation, fees and settlement"],
      post: ["函件与纸质指令", "Letters and papers"],
      setup: ["人员与系统", "People and systems"],
    },
    count: ["笔数", "Count"],
    instructions: ["{count, number} 笔", "{count, number} for"],
    items: ["{count, number} 项", "{count, plural, one {# item} other {# items}}"],
    urgentFirst: ["最紧急的排在最前", "Most urgent first"],
    clear: ["没有需要您处理的指令", "Nothing needs you now"],
    overdue: ["办理逾期指令", "Deal with overdue"],
    seeAll: ["查看全部 {count, number} 笔", "See all {count, number}"],
    more: ["展开其余 {count, number} 项", "Show {count, number} more"],
    fewer: ["收起", "Show fewer"],
    confirmMany: ["一并确认", "Confirm together"],
    dismiss: ["不再提醒", "Dismiss"],
    dismissAll: ["这 {count, number} 项都不再提醒", "Dismiss these {count, number}"],
    dismissHint: [
      "已知悉且无需再办。本机构的同事也不再看到此项，您的操作会记入日志。",
      "You know of it and nothing more is needed. It goes for your colleagues too, and is logged under your name.",
    ],
    shortcuts: ["常用功能", "Where to go"],
    operator: [
      "平台运维管理机构、首任管理员和日历，看不到任何基金的数据。",
      "The operator looks after organisations, their first admins and the calendar, and sees no fund’s data.",
    ],
  },
} satisfies Messages;
