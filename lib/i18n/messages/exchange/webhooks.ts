import type { Messages } from "@/lib/i18n/types";

export const webhooks = {
  webhooks: {
    title: ["事件回调", "Webhooks"],
    description: [
      "基金每有动态，即签名后通知贵方系统；未送达的在三天内最多尝试 {tries} 次。回调不含收款人、账号和金额字段。",
      "Each event in a fund is signed and sent to your system, in up to {tries} tries over three days. It has no field for a payee, account or amount.",
    ],
    add: ["添加回调地址", "Add a webhook"],
    empty: ["尚未设置事件回调", "No webhooks"],
    emptyHint: ["贵方系统也可以按基金轮询事件接口。", "Your system can also poll each fund’s feed of events."],
    address: ["回调地址", "Address"],
    addressHint: [
      "须先由平台运维加入外发白名单。不跟随重定向。",
      "The operator must have put it on the allow-list. Redirects are not followed.",
    ],
    receiver: ["接收方", "Receiver"],
    allFunds: ["全部基金", "All funds"],
    events: ["事件", "Events"],
    subscriptions: {
      all: ["全部事件", "Every event"],
      instructions: ["指令的每一步", "Every step of an instruction"],
      outcomes: ["指令的结果与异常", "Instructions’ outcomes and hold-ups"],
    },
    upToDate: ["无积压", "Up to date"],
    pendingCount: ["{count, number} 条待送达", "{count, number} waiting"],
    failedCount: ["{count, number} 条未送达", "{count, number} failed"],
    ended: ["已停用", "Ended"],
    end: ["停用", "End"],
    confirmEnd: [
      "停用后不再向“{name}”发送事件，且不能恢复。发送记录仍会保留。",
      "Nothing more is ever sent to “{name}”. Its delivery log stays.",
    ],
    rotate: ["更换密钥", "New secret"],
    rotateHint: [
      "生成新的签名密钥。此后 24 小时内新旧密钥同时签名，便于接收方切换。",
      "For 24 hours the old secret signs beside the new, so that the receiver can change over.",
    ],
    replay: ["重发", "Replay"],
    replayAll: ["立即重发", "Send now"],
    queued: ["已排入发送队列", "Queued"],
    log: ["{name} 的发送记录", "Deliveries to {name}"],
    noDeliveries: ["暂无发送记录", "No deliveries"],
    noDeliveriesHint: ["只发送添加回调地址之后发生的事件。", "Only events after the webhook was added are sent."],
    happenedAt: ["发生时间", "Happened"],
    statuses: { pending: ["待送达", "Waiting"], delivered: ["已送达", "Delivered"], failed: ["未送达", "Failed"] },
    nextTry: ["下次尝试", "Next try"],
    tries: ["尝试记录", "Tries"],
  },
  events: {
    webhook_add: ["添加事件回调", "Webhook added"],
    webhook_end: ["停用事件回调", "Webhook ended"],
    webhook_rotate: ["更换回调密钥", "Webhook’s secret changed"],
    webhook_replay: ["重发事件回调", "Webhook’s deliveries replayed"],
  },
  fields: {
    CURSOR_AHEAD: [
      "游标超出了该基金日志的末尾：它属于其他基金，或数据库已从备份恢复。请核对后从更早的游标重读。",
      "The cursor is past the end of this fund’s log: it is another fund’s, or a backup was restored. Read again from an earlier one.",
    ],
  },
  refusals: {
    TOO_MANY_WEBHOOKS: [
      "每个机构最多同时使用 {max} 个回调地址，请先停用一个。",
      "An organisation may have {max} webhooks in use. End one first.",
    ],
    WEBHOOK_ENDED: ["此回调地址已停用。如仍需要，请重新添加。", "This webhook has ended. Add it again if you need it."],
  },
} satisfies Messages;
