import type { Messages } from "@/lib/i18n/types";

export const instructionForm = {
  instructionForm: {
    titles: {
      new: ["新建划款指令", "New payment instruction"],
      edit: ["修改指令 {number}", "Edit instruction {number}"],
    },
    copied: [
      "已按指令 {number} 填入。请核对金额、支付日期和费用所属月份；附件和成交信息未复制。",
      "Filled in from instruction {number}. Check the amount, the date and a fee’s month; attachments and trade details were not copied.",
    ],
    replacing: [
      "本指令将替代指令 {number}，两者互相关联。",
      "This replaces instruction {number}; the two will be linked.",
    ],
    returned: ["退回原因", "Why it was returned"],
    noFunds: ["还没有可用的基金", "There is no fund to pay from yet"],
    noFundsHint: [
      "请本机构管理员登记基金，经托管人确认后即可录入指令。",
      "Ask your admin to register a fund. Once the custodian confirms it, you can enter instructions.",
    ],
    fields: {
      type: ["业务类型", "Type"],
      amount: ["划款金额", "Amount"],
      payDate: ["支付日期", "Payment date"],
      arriveBy: ["要求到账时间（选填）", "Arrive by (optional)"],
      number: ["指令编号", "Number"],
      numberAuto: ["留空则自动编号", "Given automatically if empty"],
      period: ["费用所属月份", "Month paid for"],
      purpose: ["款项事由", "Purpose"],
      attachments: ["附件", "Attachments"],
      attachmentNeeded: ["按托管协议，此类指令须附成交单等凭证。", "The agreement asks for a ticket with this type."],
      payeeName: ["收款户名", "Payee’s name"],
      payeeAccount: ["收款账号", "Payee’s account"],
      bankName: ["收款开户行", "Payee’s bank"],
      bankCode: ["大额支付号", "Bank code (CNAPS)"],
      bankCodeHint: ["12 位数字", "12 digits"],
      bic: ["SWIFT 代码（BIC）", "BIC"],
      bicHint: ["8 位或 11 位", "8 or 11 characters"],
      tradeDate: ["成交日期", "Trade date"],
      tradeNumber: ["成交编号", "Trade number"],
      settlementMethod: ["结算方式", "Settlement method"],
      counterparty: ["交易对手", "Counterparty"],
    },
    methods: {
      DVP: ["券款对付", "Delivery versus payment"],
      PAD: ["见券付款", "Payment after delivery"],
      DAP: ["见款付券", "Delivery after payment"],
    },
    payee: ["收款人", "Payee"],
    payer: ["付款账户", "Paying account"],
    trade: ["成交信息", "Trade details"],
    recentPayees: ["从已付过款的收款人填入…", "Fill in a payee paid before…"],
    deadline: {
      title: ["发送截止时间", "Deadline for sending"],
      waiting: ["选好基金、业务类型和支付日期后显示。", "Shown once fund, type and date are chosen."],
      clause: ["协议 {clause}", "Clause {clause}"],
      left: ["剩余工作时间", "Working time left"],
      late: [
        "已过截止时间。仍可发送，但签发时须说明原因，且托管行不保证按时划款。",
        "The deadline has passed. It can still be sent, with a reason at signing, but the custodian will not guarantee the time.",
      ],
      unconfirmed: [
        "该年度的日历尚未确认，截止时间可能变动。",
        "That year’s calendar is unconfirmed, so this may change.",
      ],
      rules: {
        sendBy: ["当日划款指令的最晚发送时间", "The latest time for a same-day payment"],
        sendByType: ["此类业务的最晚发送时间", "The latest time for this type"],
        leadBeforeCutoff: ["自托管行划款截止时间倒推", "Counted back from the custodian’s cut-off"],
        leadBeforeArrival: ["自要求到账时间倒推", "Counted back from the time of arrival"],
        cutoff: ["托管行的划款截止时间", "The custodian’s cut-off"],
      },
    },
    cash: {
      available: ["可用头寸", "Available"],
      after: ["本笔划出后", "After this payment"],
      waiting: ["选好基金后显示。", "Shown once a fund is chosen."],
    },
    checks: {
      title: ["预检", "Checks"],
      waiting: ["要素填写完整后自动检查。", "These run once every field is filled in."],
      unavailable: [
        "暂时无法预检，保存时仍会检查。",
        "The checks cannot be reached just now. They still run on saving.",
      ],
    },
    saveDraft: ["保存草稿", "Save draft"],
    saveAndSubmit: ["保存并提交", "Save and submit"],
    saved: ["草稿 {number} 已保存", "Draft {number} is saved"],
    submitTitle: ["提交指令 {number}", "Submit instruction {number}"],
    submitHint: [
      "草稿已保存。请核对以下内容，签名后交下一岗办理。",
      "The draft is saved. Check it, then sign to pass it on.",
    ],
    submitted: ["指令 {number} 已提交", "Instruction {number} is submitted"],
  },
} satisfies Messages;
