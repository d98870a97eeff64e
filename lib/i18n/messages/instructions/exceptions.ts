import type { Messages } from "@/lib/i18n/types";

export const exceptions = {
  exceptions: {
    line: {
      title: ["头寸与排队", "Cash and the line"],
      available: ["可用头寸", "Available"],
      shortfall: ["本笔缺口", "Short by itself"],
      aheadTotal: ["排在前面 {count} 笔", "{count} ahead in line"],
      shortfallInLine: ["连同前面各笔的缺口", "Short with those ahead"],
      ahead: ["排在前面的指令", "Ahead in line"],
      payee: ["收款人", "Payee"],
      arrival: ["到达时间", "Arrived"],
      more: ["另有 {count} 笔未列出。", "{count} more are not shown."],
      choose: [
        "托管人不垫资。管理人可由签发人撤销本指令，或保留待款。",
        "The custodian advances nothing. The manager either has a signer cancel this, or keeps it for the money.",
      ],
      kept: ["{name}已于 {at} 决定保留：{text}", "{name} kept it at {at}: {text}"],
      funded: ["资金已足额。", "The money is there now."],
      onNotice: [
        "按协议 {clause}，资金备足且管理人通知后视同收到；晚于 {deadline} 即不保证按时划款。",
        "By clause {clause} it counts as received once the money is there and the manager says so. After {deadline}, that is late.",
      ],
      automatic: [
        "按协议 {clause}，资金到账即自动视同收到；晚于 {deadline} 即不保证按时划款。",
        "By clause {clause} it counts as received as soon as the money is there. After {deadline}, that is late.",
      ],
      keep: ["保留待款", "Keep it"],
      keepHint: [
        "告知托管人保留本指令，等待资金到账。",
        "Tells the custodian to keep this instruction until the money comes.",
      ],
      keepText: ["资金来源与预计到账时间", "Where the money will come from, and when"],
    },
    leftUnpaid: {
      label: ["托管人逾期未付", "Left unpaid by the custodian"],
      banner: [
        "本指令按时到达、检查通过、头寸充足，应于 {due} 前划出，托管人至今未放行。",
        "It arrived in time, passes its checks and is funded. It was due by {due}, and the custodian has not released it.",
      ],
    },
    correct: {
      label: ["更正重发", "Correct and resend"],
      open: [
        "撤销本指令，同时生成内容相同、互相关联的草稿；经办更正后照常复核、签发。",
        "Cancels this instruction and copies it to a linked draft, which a maker corrects. It is then checked and signed as usual.",
      ],
      ended: [
        "生成内容相同、互相关联的草稿，更正后照常复核、签发。同一笔款项只能重发一次。",
        "Copies it to a linked draft to be corrected, checked and signed as usual. A payment has one live replacement at most.",
      ],
      sign: ["签名撤销并生成草稿", "Sign, cancel and copy"],
      done: ["已生成更正草稿 {number}", "Draft {number} is ready to be corrected"],
      signerOnly: [
        "已发送的指令须由签发人办理更正重发。",
        "Only a signer can correct and resend an instruction that is with the custodian.",
      ],
    },
    differences: {
      title: ["更正内容", "What was corrected"],
      why: ["原指令{status}：{reason}", "The original ({status}): {reason}"],
      field: ["项目", "Field"],
      before: ["原指令 {number}", "Original {number}"],
      after: ["重发指令 {number}", "Replacement {number}"],
      none: ["内容与原指令相同，未作更正。", "Nothing differs from the original."],
      fields: {
        type: ["业务类型", "Type"],
        currency: ["币种", "Currency"],
        amount: ["金额", "Amount"],
        amountInWords: ["大写金额", "In capitals"],
        payeeName: ["收款户名", "Payee"],
        payeeAccount: ["收款账号", "Payee’s account"],
        payeeBank: ["收款开户行", "Payee’s bank"],
        payerAccount: ["付款账号", "Payer’s account"],
        payDate: ["支付日期", "Payment date"],
        arriveBy: ["到账时间", "Arrive by"],
        purpose: ["款项事由", "Purpose"],
        period: ["费用所属月份", "Fee month"],
        totalOwed: ["应付总额", "Owed in all"],
        trade: ["成交信息", "Trade"],
        attachments: ["附件", "Attachments"],
      },
    },
    faults: {
      title: ["发现问题时，按协议", "If something is wrong, by the terms"],
      kinds: {
        AUTHORITY: ["无权或越权", "No or exceeded authority"],
        ELEMENTS: ["要素不全或有误", "Missing or wrong elements"],
        SEAL: ["印鉴不符", "Wrong seal"],
        BREACH: ["违法违规或违反基金合同", "Breach of law or contract"],
      },
      responses: {
        "may-reject": ["有权拒绝执行", "May be rejected"],
        reject: ["应拒绝执行", "Must be rejected"],
        suspend: ["暂缓执行，待撤销或重发", "Held until cancelled or resent"],
        "ask-then-reject": ["先要求变更或撤销，不改正再拒绝", "Ask for a change first, then reject"],
      },
      suggested: { suspend: ["暂缓", "Suspend"], reject: ["拒绝", "Reject"] },
      found: ["{fault}：按协议 {clause}，{response}", "{fault}. By clause {clause}: {response}"],
      reported: ["并报告监管机构", "and reported to the regulator"],
      binding: [
        "已经生效的交易只发函提示，不予拒绝。",
        "A trade that is already binding gets a letter, not a rejection.",
      ],
      mustReport: [
        "按协议 {clause}，此类违规须报告监管机构。请发提示函，并在函上登记报告。",
        "By clause {clause} such a breach is reported to the regulator. Write a letter, and record the report on it.",
      ],
    },
    messages: {
      title: ["双方留言与函件", "Messages and letters"],
      none: ["暂无留言。", "No messages yet."],
      waiting: ["{name}在指令 {number} 上留言", "{name} wrote on instruction {number}"],
      write: ["写留言", "Write a message"],
      hint: [
        "对方和审计均可见，发出后不能修改或删除。",
        "The other side and auditors see it. It can never be changed or removed.",
      ],
      text: ["留言内容", "Message"],
      send: ["发送", "Send"],
      sent: ["留言已发送", "Message sent"],
    },
  },
  events: {
    message_note: ["指令留言", "Message on an instruction"],
    message_keep: ["保留待款", "Kept for the money"],
  },
  checkNames: { ipoLast: ["新股申购付款顺序", "IPO subscriptions last"] },
  checks: {
    IPO_LEAVES_ENOUGH: ["付款后，头寸仍够支付当日其他交收款。", "Enough is left for the day’s other settlements."],
    IPO_AHEAD: [
      "协议约定其他交收款先于新股申购款支付。先付本笔，当日另外 {count} 笔将缺 {shortfall}。",
      "The terms pay other settlements first. Paying this now leaves the day’s other {count} short by {shortfall}.",
    ],
  },
  refusals: {
    MESSAGES_FULL: [
      "每方在一条指令上最多留言 {max} 条，请改发函件。",
      "Each side may write {max} messages on an instruction. Write a letter.",
    ],
    OTHER_CHANNEL_LIVE: [
      "同一编号的指令已通过另一渠道发送，仍可能付款或已经付款，不能重发。如尚未付款，请先撤销它。",
      "The same number was sent by the other channel, and has been or may still be paid. Cancel that one first, if it is unpaid.",
    ],
  },
} satisfies Messages;
