import type { Messages } from "@/lib/i18n/types";

export const bank = {
  nav: { bank: ["支付系统", "Payment system"] },
  bank: {
    title: ["支付系统", "Payment system"],
    description: [
      "已放行的款项在此移交行内支付系统，并接收回执。每笔只移交一次，从不自动重发。",
      "Released payments go to the bank’s payment system here, and its answers come back. Each goes once, and is never sent again.",
    ],
    tabs: {
      waiting: ["待移交", "To hand over"],
      unanswered: ["待回执", "Awaiting an answer"],
      conflicts: ["回执冲突", "Conflicts"],
      handovers: ["移交批次", "Hand-overs"],
    },
    instruction: ["指令", "Instruction"],
    foreignAccountHint: ["IBAN 或当地账号", "IBAN or local account number"],
    payee: ["收款人", "Payee"],
    payDate: ["支付日期", "Payment date"],
    arriveBy: ["{time} 前到账", "Arrive by {time}"],
    endToEndId: ["端到端标识", "End-to-end id"],
    messageId: ["报文标识", "Message id"],
    handedAt: ["移交时间", "Handed over"],
    count: ["笔数", "Payments"],
    total: ["合计", "Total"],
    fileHash: ["文件 SHA-256", "File’s SHA-256"],
    answer: ["银行回执", "The bank’s answer"],
    onAnswer: ["依据银行回执", "On the bank’s answer"],
    noAnswer: ["尚无回执", "No answer yet"],
    notHandedOver: ["尚未移交", "Not handed over"],
    badFilter: [
      "地址中的筛选条件无法识别，请重新选择页签。",
      "The address has a filter that cannot be read. Choose a tab again.",
    ],
    none: {
      waiting: [
        "没有待移交的款项。复核人放行后，款项会出现在这里。",
        "Nothing to hand over. A payment appears here once an approver releases it.",
      ],
      unanswered: ["已移交的款项都有了结果。", "Every payment that was handed over has its outcome."],
      conflicts: ["没有与指令状态矛盾的回执。", "No answer contradicts its instruction."],
      handovers: ["还没有移交过款项。", "Nothing has been handed over yet."],
    },
    handOver: {
      label: ["移交所选 {count, number} 笔", "Hand over {count, number} selected"],
      title: ["移交支付系统", "Hand over to the payment system"],
      confirm: [
        "移交后不能撤回，也不能再次移交。已在支付系统手工录入的款项请勿选入，否则会重复付款。",
        "This cannot be undone or repeated. Leave out any payment that was keyed into the payment system by hand, or it will be paid twice.",
      ],
      done: ["已生成移交批次", "The hand-over is made"],
      select: ["选择 {number}", "Select {number}"],
      selectAll: ["全选今日款项", "Select all of today’s"],
      earlier: [
        "早于今日放行，请先确认未经手工录入。",
        "Released before today. Make sure that nobody keyed it by hand.",
      ],
    },
    handover: {
      title: ["移交批次", "Hand-over"],
      download: ["下载 pain.001", "Download pain.001"],
      once: [
        "每次下载的文件完全相同。只向支付系统提交一次；不确定是否已提交时，请先按报文标识查询。",
        "Every download is the same file. Give it to the payment system once; if unsure whether you did, look up its message id there first.",
      ],
    },
    report: {
      label: ["导入回执", "Import answers"],
      description: [
        "一个移交批次的 pain.002 回执（.03 或 .10 版）。重复导入不改变记录。",
        "The payment system’s pain.002 (.03 or .10) for one hand-over. Importing it again changes nothing.",
      ],
      file: ["回执文件", "Status report"],
      submit: ["导入", "Import"],
      effect: ["处理结果", "Effect"],
      original: ["回执原文", "The file"],
    },
    reference: ["银行流水号", "Bank’s reference"],
    referenceHints: {
      confirm: ["这笔支出在银行的流水号。", "That of the debit at the bank."],
      bounce: ["退回入账的流水号，不是原付款的。", "That of the credit, not of the payment."],
    },
    valueDate: ["起息日", "Value date"],
    valueDateHints: {
      confirm: ["款项实际划出的日期，默认为放行日。", "The day the money left; usually that of release."],
      bounce: ["款项退回账户的日期。", "The day the money came back."],
    },
    way: {
      label: ["划款方式", "Way to the bank"],
      system: ["移交支付系统", "Payment system"],
      hand: ["手工录入", "Keyed by hand"],
      hints: {
        system: ["放行后由支付系统取走，请勿再手工录入。", "The payment system takes it. Nobody may key it by hand."],
        hand: ["由人员在行内系统录入，不会移交支付系统。", "Someone keys it in at the bank. It is never handed over."],
      },
      usual: ["默认划款方式", "Usual way to the bank"],
      usualHint: [
        "复核人放行时可以另选。修改不影响已放行的款项。",
        "An approver can choose otherwise at release. A change leaves released payments as they are.",
      ],
      change: ["修改", "Change"],
    },
    answerTimes: {
      title: ["无结果告警时限", "Alarm for no outcome"],
      hint: [
        "从移交支付系统时起算，到时仍无最终结果即向双方告警。修改也适用于正在等待的款项。",
        "Both sides are alarmed if a payment has no outcome this long after its hand-over. A change holds for those now waiting too.",
      ],
      answerMinutes: ["银行尚未受理的款项", "Not yet accepted by the bank"],
      acceptedMinutes: ["银行已受理的款项", "Accepted by the bank"],
      inMinutes: ["{name}（分钟）", "{name} (minutes)"],
      after: ["{minutes, number} 分钟后告警", "After {minutes, number} minutes"],
      hints: {
        answerMinutes: [
          "没有回执，或回执只表示已收到。",
          "It has not answered, or has only said that it has the file.",
        ],
        acceptedMinutes: [
          "回执为 ACCP、ACFC、ACSP 或 ACWC。若银行此后不再回执，请留足等到对账单的时间：一天为 1440 分钟。",
          "It has answered ACCP, ACFC, ACSP or ACWC. If it says no more, allow time for the statement: a day is 1,440 minutes.",
        ],
      },
    },
    systems: {
      title: ["支付系统令牌", "The payment system’s tokens"],
      description: [
        "只有经两名管理员登记的令牌，其失败回执才直接生效。其他令牌的回执和人工导入的文件，须另一人签名确认。",
        "Only a token that two admins registered fails a payment by itself. Any other answer or file needs a colleague’s signature.",
      ],
      token: ["令牌", "Token"],
      owner: ["持有人", "Holder"],
      states: {
        registered: ["已登记", "Registered"],
        inherited: ["升级时沿用，待核对", "Kept by the upgrade"],
        proposed: ["待另一名管理员确认", "Awaiting a second admin"],
        unregistered: ["未登记", "Not registered"],
      },
      actions: { propose: ["登记", "Register"], confirm: ["确认登记", "Confirm"], withdraw: ["取消登记", "Withdraw"] },
      registerHint: [
        "两名管理员签名后，持此令牌即可将已移交的款项记为失败，管理人随即可以重发。请确认它只由行内支付系统保管。",
        "Once two admins have signed, this token can fail a payment that was handed over, and the manager can send it again. Make sure that only the bank’s payment system holds it.",
      ],
      withdrawHint: [
        "令牌仍可使用，但其失败回执须另一人签名确认。",
        "The token goes on working, but a failure that it reports will need a colleague’s signature.",
      ],
      inheritedHint: [
        "有些令牌在升级前就能直接将款项记为失败，现仍然可以。请逐一核对：属于支付系统的，由两名管理员登记；其余的取消登记。",
        "Some tokens could fail payments before the upgrade, and still can. Have two admins register each that is the payment system’s, and withdraw the rest.",
      ],
      empty: ["还没有可用的令牌", "No token can answer for the bank"],
      emptyHint: [
        "请一名经办或复核人在自己的账户中签发带“支付系统对接”权限的令牌，再到这里登记。",
        "A clerk or an approver makes one with the payment system’s scope in their own account. Then register it here.",
      ],
    },
    outcomes: {
      paid: ["已付款", "Paid"],
      failed: ["付款失败", "Failed"],
      pending: ["处理中", "In progress"],
      unknown: ["结果不明", "Unknown"],
    },
    effects: {
      executed: ["已记为执行", "Marked executed"],
      failed: ["已记为失败，占用已解除", "Marked failed, and the hold freed"],
      proposed: ["已登记失败，待同事签名确认", "Failure proposed; a colleague must sign"],
      noted: ["已记录，状态不变", "Noted; the status stands"],
      unclear: ["仍为划款中，已告警", "Still paying; alarm raised"],
      conflict: ["与记录矛盾，已告警", "Contradicts the record; alarm raised"],
      repeated: ["重复回执，未作改动", "A repeat; nothing changed"],
      unmatched: ["找不到对应款项", "No such payment"],
    },
    conflict: {
      title: ["银行回执与记录矛盾", "The bank’s answer contradicts the record"],
      banner: [
        "托管行两人核实之前，这笔款项不能重发，已有的更正指令也不能放行或移交。",
        "Until two people at the custodian have found out what happened, this payment cannot be replaced, and no replacement can be released or handed over.",
      ],
      states: { open: ["待核实", "Open"], resolved: ["已核实", "Resolved"] },
      statusThen: ["当时状态", "Status then"],
      finding: ["核实结论", "Finding"],
      findings: {
        paid: ["款项已划出", "The money left the account"],
        unpaid: ["款项未划出", "The money did not leave"],
      },
      note: ["核实依据", "What it rests on"],
      noteHint: [
        "如核心系统流水号、查询时间和答复人。",
        "Such as the core system’s entry, when you asked, and who answered.",
      ],
      propose: ["登记结论", "Enter a finding"],
      proposeAgain: ["修改结论", "Change the finding"],
      proposed: ["已登记，待另一位复核人确认", "Entered. Another approver must agree"],
      resolve: ["确认结论", "Agree"],
      resolved: ["冲突已核实", "The conflict is resolved"],
      next: {
        paid: [
          "这笔款项不能再重发。指令若不是已执行，请在“头寸”中补记这笔支出。",
          "The payment cannot be sent again. Unless the instruction is executed, book the debit under Cash.",
        ],
        unpaid: [
          "这笔款项可以重发。指令若仍为已执行或划款中，请先办理退汇或登记失败。",
          "The payment may be sent again. If the instruction is still executed or paying, bounce or fail it first.",
        ],
      },
    },
    inbox: {
      agree: [
        "复核 {fundCode} 指令 {number}：{name}登记了{action, select, fail {划款失败} other {退汇}}",
        "Decide on {number} of {fundCode}: {name} says that it {action, select, fail {failed} other {bounced}}",
      ],
      confirmSystem: [
        "确认将{owner}的令牌“{name}”登记为支付系统",
        "Confirm the token “{name}” of {owner} as the payment system",
      ],
      inheritedSystem: [
        "核对{owner}的令牌“{name}”：它能直接将款项记为失败",
        "Check the token “{name}” of {owner}, which can fail payments by itself",
      ],
      propose: [
        "核实 {fundCode} 指令 {number} 的矛盾回执",
        "Look into the contradictory answer on {fundCode} {number}",
      ],
      resolve: ["确认 {fundCode} 指令 {number} 的回执核实结论", "Agree to the finding on {fundCode} {number}"],
    },
  },
  alarms: {
    failureOverruled: [
      "{count, number} 笔款项曾被登记为划款失败，银行回执却称已付款：{record}。已记为执行，失败登记随之撤回，请托管行核对银行流水。",
      "The bank’s answer says that {record} ({count, number} in all) was paid, though someone had proposed that it failed. It is marked executed: the custodian should check the bank’s books.",
    ],
    failedAlone: [
      "{count, number} 笔款项仅凭{name}提交的回执即记为失败，无人签名：{record}。请托管行核对银行流水，确认款项确未划出。",
      "{record} ({count, number} in all) was failed on an answer from {name}, with nobody’s signature. The custodian should check in the bank’s books that no money left.",
    ],
    bankSilent: [
      "{count, number} 笔款项移交支付系统后到时仍无最终结果：{record}。指令仍为划款中，不会自动重发，请托管行查询。",
      "The payment system has given no outcome in time for {record} ({count, number} in all). They stay paying and are not sent again: the custodian must ask.",
    ],
    bankUnclear: [
      "支付系统对 {count, number} 笔款项的回执不能确定结果：{record}。指令仍为划款中，不会自动重发，请托管行查询。",
      "The payment system’s answer leaves the outcome unknown for {record} ({count, number} in all). They stay paying and are not sent again: the custodian must ask.",
    ],
    bankConflict: [
      "支付系统对指令 {record} 的回执（{outcome, select, paid {已付款} failed {付款失败} pending {处理中} other {结果不明}}）与记录矛盾。托管行两人核实前不能重发。",
      "The payment system’s answer on {record} ({outcome}) contradicts the record. It cannot be sent again until two people at the custodian resolve this.",
    ],
  },
  events: {
    "bank-settings_set": ["修改支付系统设置", "Changed the payment system’s settings"],
    "payment-system_propose": ["提议登记支付系统", "Proposed a payment system"],
    "payment-system_confirm": ["确认登记支付系统", "Registered a payment system"],
    "payment-system_withdraw": ["取消支付系统登记", "Withdrew a payment system"],
    bank_handover: ["移交支付系统", "Handed over to the payment system"],
    bank_answer: ["收到银行回执", "Took the bank’s answer"],
    bank_propose: ["登记回执核实结论", "Entered a finding on a conflict"],
    bank_resolve: ["确认回执核实结论", "Resolved a conflict"],
  },
  checkNames: { bankAnswer: ["银行回执", "The bank’s answer"], pendingFailure: ["失败登记", "Proposed failure"] },
  fields: {
    VALUE_DATE_OUT_OF_RANGE: [
      "起息日须在 {earliest} 至 {latest} 之间。请按银行流水填写。",
      "The value date must be from {earliest} to {latest}. Take it from the bank’s own entry.",
    ],
    DIFFERS_FROM_PROPOSAL: [
      "同事登记的是 {proposed}。如有误，请撤回登记后重新登记。",
      "Your colleague entered {proposed}. If that is wrong, dismiss the proposal and start again.",
    ],
  },
  checks: {
    FAILURE_PENDING: [
      "{name}已登记这笔划款失败（{reason}），尚待复核。确认已执行将撤回该登记，请先向银行核实。",
      "{name} has proposed that this payment failed ({reason}). Confirming drops that proposal, so ask the bank first.",
    ],
    BANK_CONFLICT_ALIKE: [
      "指令 {number} 的收款账号和金额与此相同，其银行回执尚待核实，款项可能已经划出。",
      "{number} has the same payee and amount, and the bank’s answer on it is in doubt: it may have been paid.",
    ],
  },
  refusals: {
    BANK_CONFLICT_OPEN: [
      "这笔款项的银行回执与记录矛盾，可能已经划出。请等待托管行两人核实。",
      "The bank’s answer on this payment contradicts the record, so it may have been paid. Two people at the custodian must resolve that first.",
    ],
    BANK_FOUND_PAID: [
      "托管行已核实这笔款项已经划出，不能再次支付。",
      "The custodian has found that this payment was made. It cannot be made again.",
    ],
    ALREADY_HANDED_OVER: [
      "指令 {number} 已经移交。如需文件，请到其移交批次重新下载。",
      "{number} has already been handed over. Fetch that hand-over again if you need it.",
    ],
    GOES_BY_HAND: [
      "指令 {number} 的划款方式是手工录入，不能移交。录入后请在指令上确认已执行。",
      "{number} is keyed by hand, so it cannot be handed over. Confirm it on the instruction once the bank has paid.",
    ],
    REGISTRATION_CHANGED: [
      "这个令牌的登记状态已经变化。请刷新后再办理。",
      "This token’s registration is not as you saw it. Reload, then act.",
    ],
    REPORT_AMBIGUOUS: [
      "第 {line} 行只有指令编号 {number}，而该批次中不止一笔使用此编号。未导入任何内容，请索取带端到端标识的回执。",
      "Line {line} gives only the number {number}, which several payments in that hand-over have. Nothing was imported; ask for a report with end-to-end ids.",
    ],
    NOT_PAYING: [
      "指令 {number} 当前为{status}，只有划款中的指令可以移交。",
      "{number} is {status}. Only a released payment can be handed over.",
    ],
    BANK_ALREADY_HAS_IT: [
      "支付系统已对指令 {number} 作过回执，说明已收到这笔款项。请查明结果后在指令上登记。",
      "The payment system has answered on {number}, so it already has it. Find out the outcome and record it on the instruction.",
    ],
    FAILURE_PROPOSED: [
      "指令 {number} 已被登记为划款失败，尚待复核。请先处理该登记。",
      "A colleague has proposed that {number} failed. Agree to that or dismiss it first.",
    ],
    PROPOSAL_KEY_REVOKED: [
      "{name}登记时所用的密钥已挂失，该登记不再算数。请重新登记。",
      "The key with which {name} proposed this was reported stolen, so the proposal does not count. It must be made afresh.",
    ],
    DISPUTED_SINCE_RELEASE: [
      "管理人对纸质指令 {number} 提出了异议。请等待异议撤回，或登记划款失败。",
      "The manager disputes paper instruction {number}. Wait until the dispute is taken back, or fail the payment.",
    ],
    SIGNED_BY_REVOKED_KEY: [
      "指令 {number} 的一把签名密钥已被吊销。请登记划款失败，由管理人重发。",
      "A key that signed {number} has since been revoked. Fail the payment, so that the manager can send it again.",
    ],
    NOTHING_TO_HAND_OVER: [
      "今日没有可移交的款项。更早放行的款项须逐笔指定。",
      "None of today’s payments is waiting to go. One released on an earlier day must be named.",
    ],
    REPORT_FOR_OTHER_FILE: [
      "该回执针对的报文 {messageId} 不是本行的移交批次。请核对文件。",
      "The report answers message {messageId}, which is none of your hand-overs. Check that it is the right file.",
    ],
    REPORT_FOR_OTHER_PAYMENT: [
      "第 {line} 行的 {id} 不在该移交批次中。未导入任何内容，请向支付系统核对。",
      "Line {line} names {id}, which is not in that hand-over. Nothing was imported; check with the payment system.",
    ],
    REPORT_TOO_LONG: [
      "回执超过 {max, number} 条。请拆分后导入。",
      "The report has more than {max, number} answers. Split it.",
    ],
    CONFLICT_RESOLVED: [
      "该冲突已核实。请刷新查看结论。",
      "This conflict is already resolved. Reload to see the finding.",
    ],
    NO_FINDING_YET: [
      "还没有人登记核实结论。请先由一位同事登记。",
      "Nobody has entered a finding yet. A colleague must do that first.",
    ],
  },
} satisfies Messages;
