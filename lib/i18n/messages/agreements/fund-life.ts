import type { Messages } from "@/lib/i18n/types";

/** A fund's launch, renaming and liquidation. */
export const fundLife = {
  proposalKinds: {
    launch: {
      name: ["募集资金验资", "Launch money"],
      awaits: ["验资结果待确认：{title}", "Confirm the launch money: {title}"],
      hint: [
        "管理人提交验资报告，托管人确认。验资金额须与托管账户收到的金额一致。",
        "The manager files the accountants’ verification, and the custodian confirms it. The sums must be what the custody account received.",
      ],
      fields: {
        firm: ["会计师事务所", "Accounting firm"],
        receivedOn: ["资金到账日", "Received on"],
        accountants: ["签字的注册会计师（至少两名）", "Accountants who signed (at least two)"],
        accountant: ["姓名", "Name"],
        licence: ["执业证书编号", "Licence number"],
        verified: ["验资金额", "Sums verified"],
        sponsorStake: ["其中发起资金", "The sponsor’s stake"],
        file: ["验资报告", "Verification report"],
        received: ["托管账户收到的金额", "What the custody account received"],
        currency: ["币种", "Currency"],
      },
      help: {
        receivedOn: [
          "与截至该日的期初余额和收款之和核对。",
          "Compared with the opening balance and receipts up to this day.",
        ],
        sponsorStake: ["发起式基金填写。", "For a sponsored fund."],
      },
    },
    renaming: {
      name: ["基金更名", "Rename the fund"],
      awaits: ["基金更名待确认：{title}", "Confirm a new name: {title}"],
      hint: [
        "对方确认后即用新名称。此前发出的指令和函件保留原名称；账户户名另在“账户”中变更。",
        "The name changes once the other side confirms. Instructions and letters sent before keep the old one. An account’s name is changed under Accounts.",
      ],
      fields: {
        newName: ["新名称", "New name"],
        formerName: ["原名称", "Former name"],
      },
    },
    liquidation: {
      name: ["基金清算", "Liquidation"],
      awaits: ["基金清算待确认：{title}", "Confirm a liquidation: {title}"],
      hint: [
        "对方确认后，基金只能按双方确认的清偿清单付款：先清算费用，再税款、债务，最后是持有人。",
        "Once confirmed, the fund pays only the claims that both sides list: costs, then tax, then debts, and last its holders.",
      ],
      fields: {
        date: ["终止事由出现日", "Day of the cause"],
        reason: ["终止事由", "Cause of termination"],
      },
    },
    "liquidation-group": {
      name: ["成立清算小组", "Form the group"],
      awaits: ["清算小组待确认：{title}", "Confirm the liquidation group: {title}"],
      hint: [
        "清算期限自小组成立之日起算。",
        "The liquidation’s period runs from the day on which its group is formed.",
      ],
      fields: {
        date: ["成立日", "Formed on"],
        members: ["小组成员", "Members"],
      },
    },
    "liquidation-claims": {
      name: ["清偿清单", "List the claims"],
      awaits: ["清偿清单待确认：{title}", "Confirm the list of claims: {title}"],
      hint: [
        "列出此刻尚未放行的全部应付款项，以及接收剩余财产的账户。新清单取代旧清单。",
        "List all that is owed and not yet released, and the account that takes the rest for the holders. A new list replaces the last.",
      ],
      fields: {
        claims: ["应付款项", "Claims"],
        account: ["收款账号", "Account"],
        available: ["可用余额", "Available"],
        rank: ["清偿顺序", "Rank"],
        payee: ["收款人", "Payee"],
        currency: ["币种", "Currency"],
      },
      options: {
        rank: {
          costs: ["清算费用", "Costs"],
          tax: ["税款", "Tax"],
          debts: ["基金债务", "Debts"],
          holders: ["持有人分配", "Holders"],
        },
      },
      help: {
        amount: ["持有人一项不填。", "Leave it empty for the holders."],
      },
    },
    "liquidation-report": {
      name: ["清算报告备案", "File the report"],
      awaits: ["清算报告待确认：{title}", "Confirm the liquidation’s report: {title}"],
      hint: [
        "清算报告经审计并出具法律意见书后，报中国证监会备案。",
        "The report is filed with the regulator, together with its audit and a legal opinion.",
      ],
      fields: {
        date: ["备案日", "Filed on"],
        file: ["清算报告", "Liquidation report"],
        auditReport: ["审计报告", "Audit report"],
        legalOpinion: ["法律意见书", "Legal opinion"],
      },
    },
    "liquidation-announcement": {
      name: ["清算公告", "Announce it"],
      awaits: ["清算公告待确认：{title}", "Confirm the announcement: {title}"],
      hint: ["记录清算报告的公告日。", "Records the day on which the report was announced."],
      fields: {
        date: ["公告日", "Announced on"],
      },
    },
    "liquidation-extension": {
      name: ["顺延期限", "Extend"],
      awaits: ["清算顺延待确认：{title}", "Confirm an extension: {title}"],
      hint: [
        "所持证券不能及时变现的，清算期限可以顺延。",
        "The period may be extended where securities cannot be sold in time.",
      ],
      fields: {
        until: ["顺延至", "Until"],
      },
    },
    "liquidation-stop": {
      name: ["撤销清算", "Call it off"],
      awaits: ["撤销清算待确认：{title}", "Confirm calling off a liquidation: {title}"],
      hint: [
        "用于误发起的清算。确认后基金照常付款。报告备案后不能撤销。",
        "For a liquidation begun in error: the fund then pays as usual. It cannot be called off once its report is filed.",
      ],
    },
    closing: {
      name: ["销户并终止", "Close the fund"],
      awaits: ["基金终止待确认：{title}", "Confirm a fund’s closing: {title}"],
      hint: [
        "对方确认后，全部账户以零余额注销，基金从此只读，不能恢复。",
        "Once confirmed, all its accounts close at nil and the fund is read-only. This cannot be undone.",
      ],
      fields: {
        accounts: ["注销的账户", "Accounts closed"],
        account: ["账号", "Account"],
        bankName: ["开户行", "Bank"],
        balance: ["余额", "Balance"],
        currency: ["币种", "Currency"],
      },
    },
  },
  fundLife: {
    timetable: ["清算进度", "Timetable"],
    step: ["步骤", "Step"],
    dueOn: ["期限", "Due"],
    doneOn: ["完成日", "Done"],
    overdue: ["已逾期", "Overdue"],
    order: ["清偿情况", "Claims, in their order"],
    owed: ["应付", "Owed"],
    paid: ["已付", "Paid"],
    rest: ["剩余财产", "The rest"],
    unpaid: ["未付清", "Outstanding"],
    settled: ["已付清", "Settled"],
    obstacles: ["终止前还须办结", "Before it can close"],
    closed: ["已终止", "Closed"],
    inLiquidation: ["清算中", "In liquidation"],
    closedOn: [
      "该基金已于 {date} 清算终止。记录只读，仍可查询、打印和导出存证。",
      "This fund was wound up on {date}. Its record is read-only, and can still be searched, printed and exported.",
    ],
    liquidating: [
      "该基金正在清算，只能按清偿清单依次付款。",
      "This fund is in liquidation, and pays only its listed claims, in their order.",
    ],
    seeLiquidation: ["查看清算", "See the liquidation"],
    records: ["记录", "Records"],
    formerNames: ["曾用名", "Former names"],
    namedUntil: ["{name}（至 {until}）", "{name} (until {until})"],
    due: [
      "{fundCode} 清算：{step, select, group {成立清算小组} announcement {公告清算报告} other {完成清算并销户}}",
      "{fundCode}, in liquidation: {step, select, group {form its group} announcement {announce its report} other {finish and close it}}",
    ],
    verdict: {
      renamed: ["{at} 更名为“{name}”，经两人签名。", "Renamed “{name}” at {at}, under two signatures."],
      closed: ["{date} 清算终止，经两人签名。", "Wound up on {date}, under two signatures."],
    },
  },
  checkNames: {
    liquidation: ["清偿顺序", "Order of payment"],
  },
  checks: {
    CLAIMS_NOT_AGREED: [
      "基金正在清算，双方还未确认清偿清单。请先在清算页面发起清单。",
      "The fund is in liquidation, and both sides have yet to sign its list of claims. Propose one on the liquidation’s page.",
    ],
    NOT_A_CLAIM: [
      "基金正在清算，清偿清单中没有这个账号和币种。确需支付的，请先修订清单。",
      "The fund is in liquidation, and its list of claims does not have this account in this currency. Revise the list if it is owed.",
    ],
    MORE_THAN_CLAIMED: [
      "超过清偿清单所列金额：扣除已发出的指令，该账号还可付 {left}。",
      "This is more than the list of claims allows. After the instructions already sent, {left} is left for this account.",
    ],
    OUT_OF_ORDER: [
      "{senior, select, costs {清算费用} tax {税款} debts {基金债务} other {持有人分配}}尚未付清（{payee} 还差 {unpaid}），不能支付{rank, select, costs {清算费用} tax {税款} debts {基金债务} other {持有人分配}}。请等前一顺序的款项执行后再办。",
      "Nothing goes to {rank, select, costs {costs} tax {tax} debts {debts} other {holders}} until {senior, select, costs {costs} tax {tax} debts {debts} other {holders}} are settled, and {payee} is still owed {unpaid}. Wait until that has been paid.",
    ],
    IN_ORDER: [
      "属于清单中的{rank, select, costs {清算费用} tax {税款} debts {基金债务} other {持有人分配}}，顺序在前的款项均已付清。",
      "Listed under {rank, select, costs {costs} tax {tax} debts {debts} other {holders}}, and all that ranks before it has been paid.",
    ],
    LIQUIDATION_SETTLEMENT: [
      "基金正在清算，这笔款项不在清偿清单中。请确认它是已成交交易的交收。",
      "The fund is in liquidation, and this is not a listed claim. Make sure that it settles a trade already struck.",
    ],
    LIQUIDATION_UNREPORTED: [
      "清算报告还未备案，通常在备案之后才向持有人分配。",
      "The liquidation’s report has not been filed, which usually comes before the holders are paid.",
    ],
  },
  events: {
    fund_rename: ["基金更名", "Fund renamed"],
    fund_close: ["基金记录关闭", "Fund’s record closed"],
  },
  refusals: {
    FUND_CLOSED: [
      "基金 {code} 的记录已于 {date} 关闭，只能查阅，不能再办理业务。",
      "The record of fund {code} closed on {date}. It can be read, but nothing more can be done in it.",
    ],
    STEP_IN_FUTURE: [
      "这一天还没有到。请在事情发生之后再记录。",
      "That day has not come. Record this once it has happened.",
    ],
    STEP_TOO_EARLY: ["不能早于上一步的日期 {date}。", "It cannot be before the step that it follows, on {date}."],
    LAUNCH_VERIFIED: ["该基金的募集资金已经验资确认。", "This fund’s launch money has been verified already."],
    LAUNCH_NEEDS_TWO: [
      "验资报告须由至少两名注册会计师签字。请添加一行，填写另一名的证书编号。",
      "At least two accountants must have signed the report. Add a row with another’s licence.",
    ],
    LAUNCH_CURRENCY_TWICE: ["每个币种只填一行。", "Give each currency one row."],
    LAUNCH_SUMS_DIFFER: [
      "验资金额为 {currency} {verified}，但托管账户截至 {date} 收到 {received}。请核对金额和到账日，或请托管人先入账。",
      "{currency} {verified} is verified, but the custody account had received {received} by {date}. Check the sum and the day, or have the custodian book the money first.",
    ],
    LAUNCH_NOTHING_RECEIVED: [
      "截至 {date}，托管账户没有收到款项。",
      "The custody account had received nothing by {date}.",
    ],
    LAUNCH_STAKE_TOO_LARGE: [
      "发起资金不能多于验资的人民币金额。",
      "The sponsor’s stake cannot exceed the sum verified in yuan.",
    ],
    NAME_UNCHANGED: ["这就是基金现在的名称。", "That is the fund’s name already."],
    FUND_NAME_TOO_LONG: ["基金名称最多 {most} 个字。", "A fund’s name has at most {most} characters."],
    ALREADY_IN_LIQUIDATION: ["该基金已进入清算。", "This fund is in liquidation already."],
    EXTENSION_NOT_LATER: ["须晚于现在的期限 {date}。", "It must be later than the present last day, {date}."],
    HOLDERS_TAKE_THE_REST: [
      "持有人分得全部剩余财产，请不填金额。",
      "The holders take whatever is left, so give no amount.",
    ],
    CLOSING_AWAITS_PROPOSAL: [
      "还有事项待确认：{title}。请先确认、退回或撤回。",
      "Something awaits confirmation: {title}. Confirm, decline or withdraw it first.",
    ],
    CLOSING_AWAITS_SIDE: [
      "{side, select, manager {管理人} other {托管人}}还有内部事项待确认，见其“待确认事项”。",
      "The {side, select, manager {manager} other {custodian}} has proposals of its own that await confirmation.",
    ],
    CLOSING_AWAITS_INSTRUCTIONS: [
      "还有 {count} 笔指令未办结，如 {number}。请先执行、拒绝或撤销。",
      "{count, plural, one {# instruction is} other {# instructions are}} still open, such as {number}. Execute, reject or cancel them first.",
    ],
    CLOSING_AWAITS_DRAFTS: [
      "管理人还有未发出的指令，请先撤销。",
      "The manager has unsent instructions, and must cancel them first.",
    ],
    CLOSING_AWAITS_PAPER: ["纸质指令 {number} 还未完成复录。", "Paper {number} has yet to be keyed a second time."],
    CLOSING_AWAITS_BANK: [
      "银行的回复与指令状态不符，还未查明。",
      "An answer from the bank contradicts an instruction, and has not been resolved.",
    ],
    CLOSING_AWAITS_RECOVERY: ["恢复备份后的核对还未完成。", "The reconciliation after a restore is unfinished."],
    CLOSING_AWAITS_SETTLEMENT: [
      "{date} 的申赎或分红款还未交收完毕。",
      "The settlement or dividend of {date} is not settled.",
    ],
    CLOSING_AWAITS_BALANCE: [
      "账户 {number} 还有余额 {currency} {amount}，须为零。",
      "Account {number} still holds {currency} {amount}, and must be at nil.",
    ],
    CLOSING_AWAITS_EXPECTED: [
      "还有预计收付未了结：{memo}。请入账或取消。",
      "Money is still expected: {memo}. Book it or cancel it.",
    ],
    CLOSING_AWAITS_LINES: [
      "对账单还有 {count} 笔未勾对。请先勾对或说明。",
      "{count, plural, one {# line} other {# lines}} of the bank’s statements must be matched or explained.",
    ],
    CLOSING_AWAITS_CLAIM: [
      "清偿清单中 {payee} 的款项还未付清。请支付，或修订清单。",
      "The claim of {payee} is not settled. Pay it, or revise the list.",
    ],
    CLOSING_AWAITS_REPORT: ["清算报告还未备案并公告。", "The liquidation’s report has yet to be filed and announced."],
  },
  terms: {
    groups: {
      life: ["成立、更换与清算", "Launch, new parties and liquidation"],
    },
    lines: {
      launchMoney: {
        label: ["募集资金验资", "Launch money"],
        text: [
          "由两名以上注册会计师验证{sponsorStake, select, true {，并专门说明发起资金} other {}}{isSameDay, select, true {；托管人于到账当日确认} other {}}。",
          "Verified by at least two accountants{sponsorStake, select, true {, who also state the sponsor’s stake} other {}}{isSameDay, select, true {; the custodian confirms it on the day that it comes} other {}}.",
        ],
      },
      partyChange: {
        label: ["更换管理人或托管人的公告", "A new party is announced"],
        text: [
          "{days, select, null {未约定。} other {决议生效后 {days} 日内。}}",
          "{days, select, null {Not agreed.} other {Within {days} days of the holders’ resolution.}}",
        ],
      },
      liquidationGroup: {
        label: ["成立清算小组", "The liquidation group"],
        text: [
          "{days, select, null {未约定。} other {终止事由出现后 {days} 个工作日内。}}",
          "{days, select, null {Not agreed.} other {Formed within {days} working days of the cause.}}",
        ],
      },
      liquidationPeriod: {
        label: ["清算期限", "The liquidation’s period"],
        text: [
          "{months, select, null {未约定。} other {{months} 个月{extendable, select, true {，可以顺延} other {}}。}}",
          "{months, select, null {Not agreed.} other {{months} months{extendable, select, true {, and it may be extended} other {}}.}}",
        ],
      },
      liquidationReport: {
        label: ["清算公告", "The liquidation is announced"],
        text: [
          "{days, select, null {未约定。} other {清算报告备案后 {days} 个工作日内。}}",
          "{days, select, null {Not agreed.} other {Within {days} working days of filing its report.}}",
        ],
      },
    },
  },
  termFields: {
    duties_life_launchConfirmedSameDay: [
      "托管人于募集资金到账当日确认",
      "The custodian confirms launch money on its day",
    ],
    duties_life_sponsorStake: ["验资须说明发起资金", "The sponsor’s stake is verified"],
    duties_life_changeAnnouncedDays: ["更换决议生效后几日内公告", "A new party is announced within (days)"],
    duties_life_groupDays: ["几个工作日内成立清算小组", "The group is formed within (working days)"],
    duties_life_liquidationMonths: ["清算期限（月）", "The liquidation lasts (months)"],
    duties_life_extendable: ["清算期限可以顺延", "It may be extended"],
    duties_life_reportAnnouncedDays: [
      "清算报告备案后几个工作日内公告",
      "Its report is announced within (working days)",
    ],
  },
} as const satisfies Messages;
