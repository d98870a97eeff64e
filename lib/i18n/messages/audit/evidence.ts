import type { Messages } from "@/lib/i18n/types";

export const evidence = {
  nav: { evidence: ["存证", "Evidence"] },
  evidence: {
    title: ["存证", "Evidence"],
    description: [
      "每一步都写入只增不改的日志并签发检查点。证据文件可离线验证，不依赖本服务器。",
      "Every step goes into a log that only grows, under signed checkpoints. Evidence files verify away from this server.",
    ],
    logs: ["基金日志", "Funds’ logs"],
    searchHint: ["基金代码或名称", "Fund code or name"],
    noFunds: [
      "没有符合条件的基金。基金启用后，其日志会列在这里。",
      "No funds match. A fund’s log appears here once it is open.",
    ],
    entries: ["日志条数", "Entries"],
    lastCheckpoint: ["最新检查点", "Latest checkpoint"],
    covers: ["含 {size, number} 条", "Of {size, number} entries"],
    notYet: ["尚无", "None yet"],
    key: ["日志公钥", "The log’s key"],
    keyHint: [
      "请另行留存，并与对方在系统外核对。验证时只信任您给出的公钥。",
      "Keep a copy, and compare it with the other side outside Hufu. The verifier trusts only the key that you give it.",
    ],
    retired: ["已轮换的公钥（用于验证旧文件）", "Retired keys, for older files"],
    howToVerify: ["离线验证", "Verifying offline"],
    downloadVerifier: ["下载离线验证页", "Download the offline verifier"],
    verifierHint: [
      "一个 HTML 文件，不联网即可用：拖入证据文件或审计包，填入上面的公钥。也可用下面的命令。",
      "One HTML file that needs no network: drop evidence or a package on it, and give the key above. The command below does the same.",
    ],
    command: [
      "hufu verify 证据文件 --key 公钥 --since 检查点文件 --lang zh",
      "hufu verify FILE --key KEY --since CHECKPOINT",
    ],
    instructionFile: ["证据文件", "Evidence"],
    instructionProves: [
      "含本指令的内容、附件、签名、授权依据和日志证明，不含其他指令。它证明截至最后一个事件没有缺漏，但不能证明此后没有事件。",
      "Holds this instruction’s content, attachments, signatures, authority and proofs, and nothing of any other. It proves no gap up to its last event, but not that nothing came later.",
    ],
    downloadInstruction: ["下载证据文件", "Download the evidence"],
    toFundFile: ["要证明完整，请用基金期间证据", "For completeness, use the fund’s evidence"],
    fundFile: ["基金期间证据", "Evidence for a period"],
    fundProves: [
      "含自期初至今的每一条日志的摘要，以及期间内您有权查看的内容（附件见单笔指令的证据文件）。只有这份文件能证明没有遗漏、此后也没有其他事件。",
      "Holds every header from the period’s start until now, and the period’s entries that you may see; attachments are in each instruction’s own file. Only this file proves that nothing was left out or came later.",
    ],
    from: ["起始日期", "From"],
    to: ["截止日期", "To"],
    since: ["留存检查点条数", "Size of a kept checkpoint"],
    sinceHint: ["选填，见检查点文件第 2 行", "Optional: line 2 of its file"],
    downloadFund: ["下载期间证据", "Download the period’s evidence"],
    checkpoints: ["检查点", "Checkpoints"],
    checkpointProves: [
      "检查点是对日志条数和校验值的签名，有变动后一分钟内签发。请定期下载，保存在本系统之外：此前的历史若被改写，即使是服务器的管理者所为，验证时加 --since 也能发现。",
      "A checkpoint signs the log’s size and root, within a minute of any change. Download one regularly and keep it outside Hufu: with --since it shows any rewriting of earlier history, even by whoever runs the server.",
    ],
    takeCheckpoint: ["签发并下载最新检查点", "Sign and download one now"],
    logChoices: {
      fund: ["基金日志", "The fund’s log"],
      manager: ["管理人人员名单", "The manager’s roster"],
      custodian: ["托管人人员名单", "The custodian’s roster"],
    },
    signedAt: ["签发时间", "Signed"],
    root: ["校验值", "Root"],
    download: ["下载", "Download"],
    noCheckpoints: ["尚无检查点，一分钟内会自动签发。", "No checkpoint yet. One is signed within a minute."],
    integrity: ["完整性核对", "Integrity check"],
    integrityHint: [
      "每晚 02:00 核对指令、授权通知、条款、名单、人员与密钥、移交记录、资金与日志，以及日志与检查点；不符即向双方告警。",
      "At 02:00 each night, instructions, notices, terms, lists, people, keys, hand-overs and cash are compared with the log, and the log with its checkpoints. A mismatch is an alarm to both sides.",
    ],
    checkNow: ["立即核对", "Check now"],
    nightly: ["每晚", "Nightly"],
    onDemand: ["手动", "On demand"],
    checkedAt: ["时间", "When"],
    result: ["结果", "Result"],
    sound: ["一致", "Sound"],
    mismatches: ["{count, number} 处不符", "Mismatches: {count, number}"],
    running: ["核对中", "Under way"],
    noChecks: ["尚未核对", "Not checked yet"],
  },
  refusals: {
    LOG_DAMAGED: [
      "日志已损坏或与已签名的检查点不符，不能出具证明。请在“存证”中执行完整性核对、查看告警，并联系运营方从备份恢复。",
      "The log is damaged or does not match its signed checkpoints, so nothing can be proved from it. Run the integrity check under Evidence, read its alarms, and ask the operator to restore a backup.",
    ],
    BEYOND_THE_LOG: [
      "不能大于 {size, number}。请核对检查点文件第 2 行；若确实更大，说明日志被截短。",
      "It cannot be more than {size, number}. Check line 2 of the checkpoint; if that is larger, the log has been cut short.",
    ],
    EVIDENCE_PERIOD_REVERSED: ["截止日期不能早于起始日期。", "The period cannot end before it starts."],
    EVIDENCE_HOLDS_NOTICE: [
      "证据文件含授权通知全文，而您不在其名单中。请交由管理员或被授权人下载。",
      "Evidence holds the whole authorisation notice, and you are not named in it. Ask an admin, or someone who is named, to download it.",
    ],
  },
} satisfies Messages;
