import type { Messages } from "@/lib/i18n/types";

/** What `hufu verify` prints. */
export const verifier = {
  verifier: {
    usage: [
      "用法：hufu verify 文件 --key 公钥 [--since 检查点文件] [--lang zh|en]\n文件可以是证据文件或审计包。公钥见“存证”页面或 GET /api/v1/log-key。--key 与 --since 可重复。",
      "Usage: hufu verify FILE --key KEY [--since CHECKPOINT] [--lang zh|en]\nFILE is an evidence file or a package. KEY is on the Evidence page, and at GET /api/v1/log-key. --key and --since may be repeated.",
    ],
    fund: [
      "基金 {code} {name}，管理人 {manager}，托管人 {custodian}。",
      "Fund {code} {name}, managed by {manager}, in the custody of {custodian}.",
    ],
    payment: [
      "指令 {number}：{payDate} 向 {payee}（{account}）支付 {currency} {amount}。状态：{status}。",
      "Instruction {number}: {currency} {amount} to {payee} ({account}) on {payDate}. Status: {status}.",
    ],
    purpose: ["{type}：{purpose}", "{type}: {purpose}"],
    signed: ["已签名，密钥 {key}", "signed, key {key}"],
    unsigned: ["系统记录，无个人签名", "logged, not signed"],
    notVerified: ["签名未验证，密钥 {key}", "signature NOT CHECKED, key {key}"],
    confirmedFee: ["确认费用", "Confirmed the fee"],
    confirmersMissing: [
      "本文件由早期版本导出，不含 {names} 的公钥，其费用确认签名未能验证。请重新导出后再验证。",
      "An earlier version made this file without the keys of {names}, so their confirmations were not checked. Export it again.",
    ],
    warning: ["注意：指令 {number}：{text}", "Note on instruction {number}: {text}"],
    signatories: ["签署人：{names}", "Signatories: {names}"],
    reason: ["原因：{reason}", "Reason: {reason}"],
    acknowledged: ["已确认的提示：{warnings}", "Warnings acknowledged: {warnings}"],
    bankReference: ["银行流水号：{bankReference}", "Bank reference: {bankReference}"],
    arrival: [
      "{arrival} 送达托管人，截止时间 {deadline}：{late, select, true {迟到，不保证按时划款} other {按时}}（北京时间）。",
      "It reached the custodian at {arrival}; its deadline is {deadline}, Beijing time. It counts as {late, select, true {LATE} other {on time}}.",
    ],
    redated: [
      "{arrival} 改期至 {payDate}，新的截止时间 {deadline}：{late, select, true {迟到，不保证按时划款} other {按时}}。",
      "It was redated to {payDate} at {arrival}; the new deadline is {deadline}. The redate counts as {late, select, true {LATE} other {on time}}.",
    ],
    deemed: ["头寸备足，于 {at} 视同收到。", "It waited for money, and is deemed received at {at}."],
    unsent: ["尚未送达托管人。", "It has not reached the custodian."],
    authority: [
      "{origin, select, paper {纸质指令，以印鉴为凭，须对照扫描件核验；送达时适用授权通知 {notice}。} rule {依条款无需另发指令，以双方对金额和收款账户的确认为凭；管理人的确认人均在授权通知 {notice} 的权限之内。} system {由授权通知 {notice} 所列的系统签名发送。} other {各签署人均在授权通知 {notice} 的权限之内。}}",
      "{origin, select, paper {It came on paper under notice {notice}: its seals, which only the scan can show, stand in for signatures.} rule {The terms need no instruction for it: it rests on both sides’ confirmations of amount and payee, the manager’s within notice {notice}.} system {It was signed by a system that notice {notice} names.} other {Each signatory was within their powers under notice {notice}.}}",
    ],
    attachments: ["附件与签名内容一致：{names}", "The attachments are those that were signed for: {names}"],
    instructionProves: [
      "本文件证明截至最后一个事件没有缺漏；此后是否还有事件，须用基金期间证据证明。",
      "This file proves no gap up to its last event. Only a fund’s evidence file proves that nothing came later.",
    ],
    period: [
      "{from} 至 {to}：指令 {instructions, number} 笔，其中已执行 {executed, number} 笔，迟到 {late, number} 笔。",
      "From {from} to {to}. Instructions: {instructions, number}; executed: {executed, number}; late: {late, number}.",
    ],
    leftOut: [
      "注意：结果不完整。以下期间不在审计授权内，其中的指令没有计入上述笔数：{days}",
      "Note: INCOMPLETE. These days are outside the audit grant, and their instructions are not counted above: {days}",
    ],
    stepsWithheld: [
      "注意：期间内有 {stepsWithheld, number} 条日志属于无权查看的已送达指令，这些指令没有计入上述笔数。",
      "Note: entries in the period that belong to sent instructions which are not shown, nor counted above: {stepsWithheld, number}.",
    ],
    late: ["迟到。", "LATE."],
    more: ["另有 {more, number} 笔，均已验证。", "And {more, number} more, each verified."],
    fundProves: [
      "自期初至检查点的 {entries, number} 条日志无一缺漏。期间内有 {withheld, number} 条无权查看，仅核对了条目头。",
      "None of the {entries, number} entries from the period’s start to the checkpoint is missing. Shown only as headers within the period: {withheld, number}.",
    ],
    recovered: [
      "注意：{at}，运营方未经管理员签名，指定 {name} 接替失联的管理员。请在系统外核实。",
      "Note: at {at} the operator put {name} in place of a lost admin, on no admin’s signature. Confirm this outside Hufu.",
    ],
    extends: [
      "日志完整包含您留存的检查点（{size, number} 条）。",
      "The log holds, unchanged, all {size, number} entries of the checkpoint that you kept.",
    ],
    noneKept: [
      "未提供留存的检查点（--since）：无法排除持有日志密钥者重写了历史。",
      "Without a checkpoint that you kept (--since), a history rebuilt by whoever holds the log’s key cannot be ruled out.",
    ],
    passed: [
      "验证通过。检查点含 {size, number} 条日志，文件生成于 {at}。",
      "VERIFIED against a checkpoint of {size, number} entries, in a file made at {at}.",
    ],
    packagePassed: [
      "审计包验证通过：{files, number} 个文件与已签名的清单一致，没有增减或改动，其中每份证据均已验证。",
      "PACKAGE VERIFIED: its {files, number} files are as its signed manifest lists them, none added, missing or changed, and all its evidence verifies.",
    ],
    packageIncomplete: [
      "注意：这个审计包生成时就不完整。未包含的期间和文件见 index.xlsx。",
      "Note: this package was INCOMPLETE when it was made. index.xlsx lists the days and files that were left out.",
    ],
    packageFailed: [
      "审计包验证未通过：发现 {faults, number} 处问题。",
      "PACKAGE NOT VERIFIED. Faults found: {faults, number}.",
    ],
    failed: ["验证未通过：{fault}", "NOT VERIFIED: {fault}"],
    failedAt: [
      "验证未通过：日志第 {seq} 条（{kind}，{at}）：{fault}",
      "NOT VERIFIED: entry {seq} ({kind}, {at}): {fault}",
    ],
  },
  evidenceFaults: {
    unreadable: ["无法读取 {file}（{cause}）。请核对路径。", "{file} cannot be read ({cause}). Check the path."],
    notAKey: [
      "给出的不是有效的公钥。请从“存证”页面完整复制，形如 hufu+1a2b3c4d+AQ…。",
      "What was given as the key is not a verifier key. Copy all of it from the Evidence page: it looks like hufu+1a2b3c4d+AQ….",
    ],
    zipDamaged: ["ZIP 文件已损坏。请重新下载。", "The ZIP is damaged. Download it again."],
    zipLocked: [
      "ZIP 文件已加密，或用了不支持的压缩方式。请使用下载的原件。",
      "The ZIP is encrypted, or packed in a way that is not supported. Use it as it was downloaded.",
    ],
    manifestMissing: [
      "ZIP 中没有 manifest.txt，不能证明文件没有增减或改动。只逐一验证了其中的证据文件。",
      "The ZIP has no manifest.txt, so nothing shows that no file was added, removed or changed. Only its evidence files were checked.",
    ],
    manifestUnsigned: [
      "manifest.txt 不是由您给出的公钥签名的，或已被改动。",
      "manifest.txt is not signed by the key given, or was changed.",
    ],
    notInManifest: [
      "清单中没有这个文件：它是后来加入的。",
      "The manifest does not list this file: it was added later.",
    ],
    differsFromManifest: [
      "文件与清单不符：打包之后被改动过。",
      "The file does not match the manifest: it was changed after it was packed.",
    ],
    missingFromPackage: [
      "清单列有这个文件，但审计包中没有。",
      "The manifest lists this file, and the package lacks it.",
    ],
    notEvidence: ["这不是虎符的证据文件。", "This is not a Hufu evidence file."],
    notUnicode: [
      "文件不是 UTF-8 文本。请使用下载的原件，或另存为 UTF-8。",
      "The file is not UTF-8 text. Use it as it was downloaded, or save it as UTF-8.",
    ],
    otherFormat: ["文件格式为 {format}，请改用更新版本的 hufu。", "The file is in format {format}. Use a newer hufu."],
    notJson: [
      "文件在第 {line} 行或之前不是有效的 JSON。请重新下载。",
      "The file is not valid JSON at or before line {line}. Download it again.",
    ],
    truncated: ["文件不完整，中途截断。请重新下载。", "The file is cut short. Download it again."],
    tooLarge: ["第 {line} 行的条目超过 {megabytes} MB。", "An item at line {line} is larger than {megabytes} MB."],
    repeatedMember: [
      "第 {line} 行或之前有重名的字段，可作两种解读。",
      "A member is given twice at or before line {line}, so the file can be read in two ways.",
    ],
    malformed: ["{where} 不符合证据文件的格式。", "{where} is not as the evidence format has it."],
    memberOrder: [
      "文件的组成部分缺失或顺序有误，应依次为 {order}。请使用下载的原件。",
      "A part of the file is missing or out of place: they must come as {order}. Use it as it was downloaded.",
    ],
    malformedBody: ["内容不符合这类条目的格式。", "Its body is not what an entry of this kind holds."],
    sealBroken: [
      "文件与其封签不符：生成之后被改动过。",
      "The file does not match its seal: it was changed after it was made.",
    ],
    notACheckpoint: [
      "{which, select, kept {您给出的留存文件} other {文件中的检查点}}不是有效的检查点。",
      "{which, select, kept {The file that you kept} other {A checkpoint in the file}} is not a valid checkpoint.",
    ],
    otherKey: [
      "{which, select, kept {您留存的} other {文件中的}}检查点由 {key} 签名，不是您给出的公钥。如密钥已轮换，请把您信任的另一把公钥一并给出。",
      "{which, select, kept {The checkpoint that you kept} other {The file’s checkpoint}} is signed by {key}, not by the key given. If the key was rotated, also give the other one that you trust.",
    ],
    checkpointForged: [
      "{which, select, kept {您留存的} other {文件中的}}检查点签名无效。",
      "The signature on {which, select, kept {the checkpoint that you kept} other {the file’s checkpoint}} is wrong.",
    ],
    keptOtherLog: [
      "您留存的检查点属于另一份日志，与本文件无关。",
      "The checkpoint that you kept is of a log that this file does not hold.",
    ],
    shorterThanKept: [
      "日志只有 {size, number} 条，少于您留存的检查点（{kept, number} 条）：尾部被删除，或本文件早于该检查点。",
      "The log has {size, number} entries, and the checkpoint that you kept has {kept, number}: its tail was cut off, or this file is the older of the two.",
    ],
    rewritten: [
      "日志与您留存的检查点（{kept, number} 条）不一致：历史已被重写。",
      "The log does not extend the checkpoint of {kept, number} entries that you kept: history was rewritten.",
    ],
    keptUnproved: [
      "文件中没有自您留存的检查点起的证明。请填写留存检查点条数 {kept}（since={kept}）重新导出。",
      "The file has no proof from the checkpoint that you kept. Export it again with since={kept}.",
    ],
    bodyChanged: [
      "内容与条目头中的哈希不符：已被改动。",
      "Its body does not have the hash in its header: it was changed.",
    ],
    notInLog: [
      "不在已签名的日志中：内容、时间或位置被改动。",
      "It is not in the signed log: its content, time or place was changed.",
    ],
    outOfOrder: ["排在第 {after} 条之后，顺序有误。", "It is out of order, coming after entry {after}."],
    timeGoesBack: ["时间早于前一条。", "Its time is before that of the entry before it."],
    entryMissing: [
      "此处应为第 {expected} 条：条目缺失或顺序有误。",
      "Entry {expected} should be here: it is missing or out of order.",
    ],
    startsLate: [
      "文件的起点晚于期初，之前的条目可能被略去。",
      "The file does not begin before its period does, so entries may have been left out.",
    ],
    tailMissing: [
      "日志止于 {found, number} 条，而检查点有 {size, number} 条：尾部缺失。",
      "The log ends after {found, number} entries, and its checkpoint has {size, number}: the tail is missing.",
    ],
    rootDiffers: [
      "各条目算出的校验值与检查点不符：有条目被改动。",
      "The entries do not give the checkpoint’s root: one of them was changed.",
    ],
    withheld: ["本应披露的内容被略去。", "Its body should have been shown, and was left out."],
    afterTheEnd: [
      "该指令在数据表所记的最后一步之后仍有事件。",
      "It comes after what the server’s tables give as the instruction’s last event.",
    ],
    foreignRecord: [
      "文件含有属于其他系统、基金或指令的内容。",
      "The file holds something that belongs to another installation, fund or instruction.",
    ],
    fileChanged: ["附件 {file} 与其哈希不符。", "Attachment {file} does not match its hash."],
    fileMissing: ["缺少附件 {file}。", "Attachment {file} is missing."],
    noEvents: ["文件中没有该指令的事件。", "The file holds none of the instruction’s events."],
    noFund: ["缺少双方签署的基金条款。", "The fund’s terms, as both sides signed them, are missing."],
    lastStepMissing: ["指令的最后一个事件缺失。", "The instruction’s last event is missing."],
    stepMissing: [
      "应为指令的第 {expected} 个事件，实为第 {found} 个：有事件缺失。",
      "The instruction’s event {expected} should be here, and this is event {found}: one is missing.",
    ],
    tablesDiffer: [
      "指令 {number} 的 {field} 在日志中为 {logged}，在数据表中为 {stored}。",
      "Instruction {number} has {field} {logged} in the log, and {stored} in the server’s tables.",
    ],
    mislabelled: [
      "条目头与内容所述的时间、动作或指令不一致。",
      "Its header and its body disagree on the time, the action or the instruction.",
    ],
    contentChanged: [
      "指令内容与签名所覆盖的摘要不符。",
      "The instruction’s content is not what the digest was made of.",
    ],
    wrongStart: [
      "指令不能以这一步开始：此前的事件缺失，或来源不符。",
      "An instruction cannot begin with this: earlier events are missing, or its origin does not allow it.",
    ],
    illegalStep: ["状态为“{status}”时不允许这一步。", "The lifecycle does not allow this step from “{status}”."],
    releasedOffDate: ["未在支付日期 {date} 当天放行。", "It was not released on its payment date, {date}."],
    notInForce: [
      "所引用的授权通知或条款在送达时并未生效。",
      "The notice or terms that it cites were not those in force when it arrived.",
    ],
    noDeadline: ["按条款和日历，{date} 算不出截止时间。", "The terms and the calendar give no deadline for {date}."],
    wrongVerdict: [
      "记录的截止时间或迟到判定有误：按条款应为 {deadline}，{late, select, true {迟到} other {按时}}。",
      "Its deadline or verdict is wrong. By the terms the deadline is {deadline}, and it was {late, select, true {late} other {on time}}.",
    ],
    refused: ["这一步本应被拒绝：{why}", "This step should have been refused: {why}"],
    unsigned: ["缺少 {name} 的签名。", "The signature of {name} is missing."],
    badSignature: ["{name} 的签名无效。", "The signature of {name} is wrong."],
    signedOther: ["{name} 签署的不是这里记录的内容。", "What {name} signed is not what is recorded here."],
    keyNotVouched: [
      "人员名单未认可 {name} 当时所用的密钥。",
      "The roster does not vouch for the key that {name} used at that time.",
    ],
    notOnRoster: ["{name} 当时不在双方的人员名单上。", "{name} was on neither side’s roster at that time."],
    roleLacking: ["{name} 当时没有办理这一步的角色。", "{name} did not hold the role for this step."],
    notAFounder: [
      "{name} 不是创始管理员，却未经签名取得权限。",
      "{name} gained powers without signatures, and is not a founding admin.",
    ],
    rosterGap: [
      "{name} 的人员名单变更有缺漏或重复。",
      "A change to the roster entry of {name} is missing or repeated.",
    ],
    rosterUnsigned: [
      "{name} 的人员名单变更缺少在任管理员的签名。",
      "The change to the roster entry of {name} lacks the serving admins’ signatures.",
    ],
    neverProposed: ["所确认的内容，对方从未签署。", "It confirms something that the other side never signed."],
    noticeTime: [
      "授权通知 {number} 的生效时间与条款不符。",
      "Notice {number} does not take effect when the terms say.",
    ],
  },
} satisfies Messages;
