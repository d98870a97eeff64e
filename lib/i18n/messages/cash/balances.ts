import type { Messages } from "@/lib/i18n/types";

export const balances = {
  proposalKinds: {
    balance: {
      name: ["余额证明", "Balance confirmation"],
      awaits: ["余额证明待签署：{title}", "Sign a balance confirmation: {title}"],
    },
  },
  balances: {
    title: ["余额证明", "Balance confirmations"],
    tab: ["余额证明", "Confirmations"],
    one: ["余额证明", "Balance confirmation"],
    many: ["余额证明汇总", "Balance confirmations"],
    description: [
      "审计机构申请，托管人签署：一只基金各账户在某日日终的余额。",
      "An audit firm asks, and the custodian signs: a fund’s balances at the end of a day.",
    ],
    none: ["没有符合条件的余额证明", "No balance confirmations match"],
    noneHint: [
      "审计机构可申请其授权期间内任何一日的余额证明；收到纸质询证函的，由托管经办代为申请。",
      "An audit firm can ask about any day within its grant. For a request on paper, the custodian’s clerk asks on its behalf.",
    ],
    ask: ["申请余额证明", "Ask for confirmations"],
    askHint: [
      "每只基金一份，分别送其托管人签署。已申请或仍有效的不会重复。",
      "Each fund gets its own, which goes to its custodian. One that is awaited or still true is not made again.",
    ],
    send: ["提交申请", "Ask"],
    askAgain: ["按当前余额重新申请", "Ask again, as it now stands"],
    asked: ["已申请 {count, number} 份，待托管人签署", "Asked for {count, number}, which await the custodian"],
    alreadyThere: ["{count, number} 份已申请或仍有效，未重复申请", "Already awaited or still true: {count, number}"],
    notAsked: ["{count, number} 只基金未能申请", "Not asked for: {count, number}"],
    sign: ["签署", "Sign"],
    signAll: ["签署（{count, number} 份）", "Sign {count, number}"],
    signed: ["余额证明已签署", "The confirmation is signed"],
    evidence: ["验证文件", "Evidence"],
    number: ["证明编号", "Number"],
    to: ["审计机构", "Audit firm"],
    date: ["余额日期", "As at"],
    askedBy: ["申请人", "Asked by"],
    replaces: ["取代", "Replaces"],
    certified: ["证明余额", "Balance confirmed"],
    present: ["该日现余额", "As it now stands"],
    bankUnknown: ["未导入", "No statement"],
    statement: [
      "兹证明：截至 {date} 日终，{fund} 由本托管人记账的各资金账户余额如下。",
      "We confirm that, at the end of {date}, the cash accounts that we keep for {fund} had these balances.",
    ],
    scope: [
      "余额按起息日计，含已占用而尚未划出的款项，不含已存出的定期存款。本证明仅供上列审计机构审计使用，不构成担保。",
      "Balances are by value date. They include money held for payments not yet made, and exclude time deposits placed elsewhere. This is for the named firm’s audit only, and is no guarantee.",
    ],
    nowIs: [
      "账户 {number} 在 {date} 的余额现为 {balance}，差额 {difference}。",
      "The balance of account {number} on {date} is now {balance}, a difference of {difference}.",
    ],
    bankDiffers: [
      "提示（不在签名范围内）：账户 {number} 该日的银行对账单余额为 {balance}，与账面不同，请查阅余额调节表。",
      "Not part of what is signed: the bank’s statement gives {balance} for account {number} that day, which differs from the books. See the reconciliation.",
    ],
    signedBy: ["签署人", "Signed by"],
    signedAt: ["签署时间", "Signed at"],
    key: ["密钥指纹", "Key"],
    signature: ["签名值", "Signature"],
    stamp: ["余额证明", "Signed"],
    howToCheck: [
      "签名已记入该基金日志第 {seq} 条。核验方法：扫码下载本证明的验证文件，用 hufu verify 或离线验证页核验，再比对其给出的编号、余额和内容摘要。",
      "The signature is entry {seq} of the fund’s log. To check it, scan the code, download the evidence, and give that to hufu verify or the offline page. Then compare the number, balances and digest that it reports.",
    ],
    notPrinted: [
      "未签署或已被取代，未列入（{count, number} 份）",
      "Left out, as unsigned or replaced ({count, number})",
    ],
    states: {
      pending: ["待签署", "Not yet signed"],
      stale: ["须重新申请", "Ask again"],
      valid: ["已签署", "Signed"],
      outdated: ["已失效", "Outdated"],
      keyStolen: ["密钥已报失", "Key stolen"],
      replaced: ["已被取代", "Replaced"],
      declined: ["已退回", "Declined"],
      withdrawn: ["已撤回", "Withdrawn"],
    },
    alerts: {
      pending: ["托管人尚未签署，本件不具证明效力。", "The custodian has not signed this, so it confirms nothing."],
      stale: [
        "申请之后有补记的流水改变了该日余额，本件不能签署。请重新申请。",
        "An entry booked since it was asked for has changed that day’s balance, so it cannot be signed. Ask again.",
      ],
      outdated: [
        "签署之后有补记的流水改变了该日余额，本证明已失效。请重新申请。",
        "An entry booked since it was signed has changed that day’s balance, so it no longer holds. Ask again.",
      ],
      keyStolen: [
        "签署所用密钥此后已报失，请勿依赖本证明。请重新申请。",
        "The key that signed it has since been reported stolen, so do not rely on it. Ask again.",
      ],
      replaced: ["本证明已由 {number} 取代。", "This has been replaced by {number}."],
      declined: ["托管人未予签署：{reason}", "The custodian declined to sign: {reason}"],
      withdrawn: ["申请已撤回，本件不具证明效力。", "The request was withdrawn, so this confirms nothing."],
    },
    tasks: {
      confirmed: [
        "{date} 的余额证明已签署 {count, number} 份",
        "Balance confirmations signed for {date}: {count, number}",
      ],
      declined: [
        "{date} 的余额证明被退回 {count, number} 份",
        "Balance confirmations declined for {date}: {count, number}",
      ],
      outdated: [
        "{fund} 在 {date} 的余额证明（{number}）已失效，须重新申请",
        "The confirmation of {fund} at {date} ({number}) no longer holds, and must be asked for again",
      ],
    },
    verdict: {
      signed: [
        "余额证明 {number}，致 {auditor}：{name} 于 {at} 签署（密钥 {key}），证明 {date} 日终余额如下。",
        "Balance confirmation {number}, for {auditor}: signed by {name} at {at} (key {key}), of these balances at the end of {date}.",
      ],
      keyStolen: ["注意：签署所用密钥此后已报失。", "Note: the key that signed it has since been reported stolen."],
      proves: [
        "已证明：签署人当时是托管人的复核人，密钥经其人员名单确认，签名有效并已记入日志。不能证明此后没有补记的流水：请在虎符中查看其现状。",
        "Proved: the signer was then the custodian’s approver, with a key that its roster vouched for, and the signature is valid and in the log. Not proved: that no entry was booked later. Its page in Hufu says so.",
      ],
    },
  },
  events: {
    balance_propose: ["申请余额证明", "Balance confirmation asked for"],
    balance_confirm: ["签署余额证明", "Balance confirmation signed"],
    balance_decline: ["退回余额证明申请", "Balance confirmation declined"],
    balance_withdraw: ["撤回余额证明申请", "Request for a balance confirmation withdrawn"],
  },
  refusals: {
    DAY_NOT_ENDED: [
      "该日尚未结束，没有日终余额。请选择今天以前的日期。",
      "That day has not ended, so it has no closing balance. Choose a day before today.",
    ],
    BALANCE_NOT_GRANTED: [
      "该审计机构对这只基金的授权不含 {date}。请改选日期，或请授权方扩大期间。",
      "The firm’s grant on this fund does not cover {date}. Choose another day, or ask for a wider grant.",
    ],
    BALANCE_FOR_ANOTHER_FIRM: ["只能为本机构申请。", "You can ask only for your own firm."],
    BALANCE_CHANGED: [
      "申请之后有补记的流水改变了该日余额。请经办或审计机构按当前余额重新申请。",
      "An entry booked since has changed that day’s balance. A clerk or the auditor must ask again, as it now stands.",
    ],
    BALANCE_NOT_SIGNED: ["托管人签署后才有验证文件。", "There is evidence only once the custodian has signed."],
    NO_BALANCE_SIGNED: ["所选范围内还没有已签署的余额证明。", "None of these has been signed yet."],
  },
} satisfies Messages;
