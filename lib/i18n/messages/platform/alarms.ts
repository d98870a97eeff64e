import type { Messages } from "@/lib/i18n/types";

export const alarms = {
  alarmList: {
    title: ["告警", "Alarms"],
    raisedAt: ["发现时间", "Raised"],
    what: ["告警内容", "What was found"],
    organisation: ["接收方", "Sent to"],
    handling: ["处理情况", "Handling"],
    open: ["待处理", "Open"],
    acknowledged: ["已确认", "Acknowledged"],
    acknowledge: ["确认告警", "Acknowledge"],
    acknowledgeHint: [
      "确认只代表本机构已知悉，不会更正任何记录；对方须自行确认。",
      "This speaks for your organisation only, and corrects no record. The other side acknowledges for itself.",
    ],
    note: ["处理说明", "What was done"],
    openRecord: ["查看记录", "Open the record"],
    none: [
      "没有告警。记录不一致或其他须双方知悉的异常，会同时通知管理人和托管人。",
      "No alarms. A mismatch in the records, or anything else that both sides must know of, appears here for both.",
    ],
    banner: ["查看 {count, number} 条待处理告警", "See open alarms ({count, number})"],
  },
  alarms: {
    entryChanged: [
      "日志第 {record} 条与写入时的哈希不符：内容、时间或顺序被改动。",
      "Log entry {record} no longer has the hash that it was written with: its content, time or place was changed.",
    ],
    entryMissing: ["日志第 {record} 条缺失。", "Log entry {record} is missing."],
    headDiffers: [
      "{record} 的日志校验值与日志条目不符。",
      "The head of the log of {record} does not match its entries.",
    ],
    logCutShort: [
      "{record} 的日志短于已签名的检查点（{size, number} 条）：尾部记录被删除。",
      "The log of {record} is shorter than its signed checkpoint of {size, number} entries: its tail was cut off.",
    ],
    checkpointDiffers: [
      "{record} 的日志与已签名的检查点（{size, number} 条）不符：此前的历史被改写。",
      "The log of {record} does not match its signed checkpoint of {size, number} entries: history was rewritten.",
    ],
    checkpointUnsigned: [
      "{record} 的检查点（{size, number} 条）不是本系统的日志密钥所签。",
      "The checkpoint of {record} at {size, number} entries is not signed by any of this installation’s log keys.",
    ],
    instructionDiffers: ["指令 {record} 与日志不符。", "Instruction {record} does not match the log."],
    noticeDiffers: ["授权通知 {record} 与日志不符。", "Notice {record} does not match the log."],
    termsDiffer: ["第 {record} 版条款与日志不符。", "Version {record} of the terms does not match the log."],
    cashEntryDiffers: ["资金流水 {record} 与日志不符。", "Cash entry {record} does not match the log."],
    balanceDiffers: ["余额证明 {record} 与日志不符。", "Balance confirmation {record} does not match the log."],
    matterDiffers: ["基金事项“{record}”与日志不符。", "The matter “{record}” does not match the log."],
    booksDiffer: ["{record} 的估值表或交易记录与日志不符。", "The table or trades of {record} do not match the log."],
    poolDiffers: [
      "{record} 起的投资品种池或主题库与日志不符。",
      "The pool or theme from {record} does not match the log.",
    ],
    factsDiffer: ["第 {record} 次录入的证券信息与日志不符。", "Entry {record} of facts does not match the log."],
    limitRunDiffers: ["{record} 的投资限制测算与日志不符。", "The limits judged for {record} do not match the log."],
    breachDiffers: ["违规记录 {record} 与日志不符。", "Breach {record} does not match the log."],
    checklistDiffers: ["截至 {record} 的人工核查表与日志不符。", "The checklist to {record} does not match the log."],
    accountChangeDiffers: [
      "账户 {record} 的变更申请与日志不符。",
      "The proposed change of account {record} does not match the log.",
    ],
    accountDiffers: [
      "{record} 账户的余额或已占用金额与流水、指令不符。",
      "The balance or held amount of the {record} account does not match its entries and instructions.",
    ],
    fundDiffers: [
      "基金 {record} 的管理人、托管人、现行条款或账户信息与日志不符。",
      "The parties, the terms in force or the account details of fund {record} do not match the log.",
    ],
    listEntryDiffers: ["名单条目 {record} 与日志不符。", "The list entry {record} does not match the log."],
    listChangeDiffers: ["名单变更 {record} 与日志不符。", "The change of a list {record} does not match the log."],
    organisationDiffers: [
      "机构 {record} 的名称或类型与日志不符。",
      "The name or kind of organisation {record} does not match the log.",
    ],
    personDiffers: [
      "人员 {record} 的身份、角色、限额或停用状态与日志不符。",
      "The identity, roles, caps or access of {record} do not match the log.",
    ],
    keyDiffers: [
      "签名密钥 {record} 的持有人、状态或回电确认与日志不符。",
      "The owner, status or call-back of signing key {record} does not match the log.",
    ],
    systemKeyDiffers: [
      "系统密钥 {record} 的停用记录与日志不符。",
      "The record of stopping system key {record} does not match the log.",
    ],
    tokenDiffers: [
      "API 令牌 {record} 的持有人、权限或有效期与日志不符。",
      "The owner, scopes or life of API token {record} do not match the log.",
    ],
    handoverDiffers: [
      "指令 {record} 移交支付系统的记录与日志不符。查清之前请勿再次移交。",
      "The hand-over of instruction {record} does not match the log. Do not hand it over until this is explained.",
    ],
    bankAnswerDiffers: [
      "支付系统对指令 {record} 的回执或其核实结论与日志不符。查清之前请勿重发。",
      "The bank’s answer on instruction {record}, or what was found about it, does not match the log. Do not send it again until this is explained.",
    ],
    paymentSystemDiffers: [
      "令牌 {record} 的支付系统登记与日志不符。",
      "The registration of token {record} as a payment system does not match the log.",
    ],
    bankSettingDiffers: [
      "托管人的银行设置 {record} 与日志不符。",
      "The custodian’s bank setting {record} does not match the log.",
    ],
    debtPaymentDiffers: [
      "防重复付款登记与指令 {record} 的状态不符。",
      "The register that keeps a debt from being paid twice does not match instruction {record}.",
    ],
    restoreRecordDiffers: [
      "恢复后对账的记录 {record} 与日志不符。",
      "The record {record} of the recovery after a restore does not match the log.",
    ],
    idShared: [
      "两种不同的记录使用了同一个 id（{record}），例如以指令的 id 提出条款变更或授权通知。两者均可继续办理；请核实是谁所为、有无款项因此延误。",
      "Two kinds of record share the id {record}, as when terms or a notice are proposed under an instruction’s id. Both can go on. Find out who did it, and whether a payment was held up.",
    ],
    faultSearchFailed: [
      "对 {record} 历史记录的重复付款、重复入账等排查未能完成。请运维人员查看服务器日志。",
      "The search of {record} for faults such as a payment made twice could not finish. Ask the operator to read the server’s log.",
    ],
  },
  events: {
    alarm_acknowledge: ["确认告警", "Acknowledged an alarm"],
    audit_view: ["审计查阅", "Viewed as auditor"],
    audit_export: ["审计导出", "Exported as auditor"],
  },
  refusals: {
    ALARM_ACKNOWLEDGED: [
      "同事已确认这条告警。请刷新查看处理说明。",
      "A colleague has acknowledged this alarm. Reload to read their note.",
    ],
  },
} satisfies Messages;
