import type { Messages } from "@/lib/i18n/types";

export const lists = {
  proposalKinds: {
    list: {
      name: ["名单变更", "Change to a list"],
      awaits: ["名单变更待确认：{title}", "Confirm a change to a list: {title}"],
    },
  },
  nav: { lists: ["收款人与名单", "Payees and lists"] },
  lists: {
    kinds: {
      PAYEE: ["常用收款人", "Saved payees"],
      COUNTERPARTY: ["银行间交易对手", "Counterparties"],
      DEPOSIT_BANK: ["存款银行", "Deposit banks"],
      RELATED_PARTY: ["关联方", "Related parties"],
      ACCOUNT: ["指定账户", "Notified accounts"],
      WAIVER: ["免附单据约定", "Waivers"],
    },
    about: {
      PAYEE: [
        "各基金通用，须另一人复核。向常用收款人的户名支付而账号不同时，指令会出现提示。",
        "Shared by all your funds, and approved by a second person. A known name with another account raises a warning.",
      ],
      COUNTERPARTY: [
        "按成交日的名单核对交易对手和结算方式，剔除前已达成的交易照常结算。",
        "Counterparty and settlement method are checked on the trade date, so trades struck before a removal still settle.",
      ],
      DEPOSIT_BANK: [
        "存款指令的收款户名或开户行须在名单内，否则托管人可以拒绝执行。",
        "A deposit’s payee or bank must be listed, or the custodian may refuse it.",
      ],
      RELATED_PARTY: ["与关联方的交易须经托管人同意。", "A deal with a related party needs the custodian’s consent."],
      ACCOUNT: [
        "各项费用、赎回款和分红款划往指定账户。新账户生效时，原账户同时停用。",
        "Fees, redemptions and dividends go to these accounts. A new one replaces the old as it takes effect.",
      ],
      WAIVER: ["双方同意不做的核对。", "Checks that both sides have agreed to do without."],
    },
    purposes: {
      MANAGEMENT_FEE: ["管理费", "Management fee"],
      CUSTODY_FEE: ["托管费", "Custody fee"],
      SALES_FEE: ["销售服务费", "Sales service fee"],
      CLEARING: ["注册登记清算", "Registrar’s clearing"],
    },
    waivers: {
      TICKET: ["银行间指令无需附成交单", "Interbank instructions need no trade ticket"],
      OPEN_PAYEE: [
        "“其他”类指令不核对常用收款人和关联方",
        "Type Other is not compared with saved payees or related parties",
      ],
    },
    standings: { upcoming: ["待生效", "Upcoming"], current: ["有效", "In force"], ended: ["已停用", "Ended"] },
    changes: ["变更记录", "Changes"],
    awaiting: ["待确认的名单变更", "List changes awaiting confirmation"],
    awaitingHint: ["确认之前不参与指令核对", "They play no part in the checks until then"],
    seeAll: ["查看全部", "See all"],
    list: ["名单", "List"],
    name: ["名称", "Name"],
    names: ["名称（每行一个）", "Names, one to a line"],
    namesHint: ["可从表格中整列粘贴，一次最多 {max} 个。", "Paste a column from a spreadsheet: up to {max} at once."],
    purpose: ["用途", "Purpose"],
    search: ["名称或账号", "Name or account"],
    on: ["查看某日名单", "As on"],
    from: ["生效时间", "From"],
    until: ["至 {moment}", "Until {moment}"],
    atConfirmation: ["确认即生效", "On confirmation"],
    effectiveDate: ["生效日期", "Effective date"],
    effectiveHint: [
      "留空则尽早生效；协议约定的提前通知期照常计算。",
      "Leave it empty for the earliest. Any notice in the terms still runs.",
    ],
    bicHint: ["仅外币账户填写", "Only for foreign currency"],
    change: ["变更内容", "Change"],
    added: ["新增", "Add"],
    removed: ["剔除", "Remove"],
    andMore: ["等 {count, number} 项", "{count, number} in all"],
    addTo: ["新增 · {list}", "Add · {list}"],
    addToMany: ["批量新增", "Add to many funds"],
    removeFrom: ["剔除 · {list}", "Remove · {list}"],
    needsColleague: [
      "提交后须由另一位复核人、签发人或管理员确认。",
      "A checker, signer or admin other than you must then confirm it.",
    ],
    needsCustodian: ["提交后须由托管人确认。", "The custodian must then confirm it."],
    proposed: ["已提交，等待确认", "Proposed, and awaiting confirmation"],
    confirmHint: [
      "账户信息请通过已知的联系方式核实，不要使用来函上的电话。",
      "Verify account details through a contact that you already had, not one given with the request.",
    ],
    empty: ["名单中没有符合条件的记录", "No entries match"],
    emptyHint: [
      "由管理人提交、经确认的记录会列在这里。",
      "Entries appear here once the manager has proposed them and they are confirmed.",
    ],
    noChanges: ["没有符合条件的变更", "No changes match"],
    pick: ["选择常用收款人", "Choose a saved payee"],
    pickMore: ["还有更多，请输入户名、账号或拼音首字母", "There are more. Type a name, account or pinyin initials"],
  },
  events: {
    list_propose: ["提交名单变更", "List change proposed"],
    list_confirm: ["确认名单变更", "List change confirmed"],
    list_decline: ["退回名单变更", "List change declined"],
    list_withdraw: ["撤回名单变更", "List change withdrawn"],
  },
  refusals: {
    LIST_CHANGE_DECIDED: ["这项变更已处理。请刷新查看结果。", "This change has been decided. Reload to see how."],
    LIST_CHANGE_NOT_YOURS: ["只有提交人或管理员能撤回。", "Only its proposer or an admin can withdraw it."],
    LIST_CHANGE_ID_TAKEN: [
      "这项变更已提交过。请刷新页面后再提交新的变更。",
      "This change was already proposed. Reload the page to propose another.",
    ],
    LIST_DATE_PASSED: [
      "生效日期不能早于今天。请改填或留空。",
      "A list cannot be backdated. Give today or later, or leave it empty.",
    ],
    ALREADY_LISTED: [
      "“{name}”已在名单中或重复填写，请去掉这一项。",
      "“{name}” is already listed, or is given twice. Leave it out.",
    ],
    NOT_ON_LIST: [
      "要剔除的记录不在这份名单中，或已被剔除。请刷新查看。",
      "An entry to remove is not on this list, or is already removed. Reload to see.",
    ],
    ACCOUNT_ONLY_REPLACED: [
      "指定账户不能剔除。请新增同一用途的账户来替换。",
      "A notified account cannot be removed. Replace it by adding one for the same purpose.",
    ],
    ACCOUNT_PURPOSE_TWICE: ["同一用途只能指定一个账户，请去掉一项。", "Each purpose has one account. Leave one out."],
    TICKET_NOT_WAIVABLE: [
      "该基金的条款不允许免附成交单。如有需要，请先变更条款。",
      "This fund’s terms do not let the trade ticket be waived. Change the terms first.",
    ],
  },
  checkNames: {
    payeeBook: ["常用收款人", "Saved payees"],
    notifiedAccount: ["指定账户", "Notified account"],
    counterparty: ["交易对手", "Counterparty"],
    depositBank: ["存款银行", "Deposit bank"],
    relatedParty: ["关联方", "Related party"],
  },
  alarms: {
    textNotAsSeen: [
      "指令 {record} 的“{text}”含有不可见字符，签署人看到的可能与所签内容不同。请核实收款人和款项事由。",
      "“{text}” in instruction {record} holds invisible characters, so its signers may not have seen what they signed. Verify its payee and purpose.",
    ],
  },
  checkOutcomes: { unchecked: ["未核对", "Not checked"] },
  checks: {
    PAYEE_IN_BOOK: [
      "户名、账号、开户银行与已复核的常用收款人一致。",
      "Name, account and bank are those of a saved payee.",
    ],
    PAYEE_BANK_NOT_COMPARED: [
      "户名、账号与常用收款人一致，但行号不是常用收款人所登记的，未能核对是否为同一家银行。",
      "Name and account are those of a saved payee. The bank’s code is not the one saved, and whether it is the same bank could not be checked.",
    ],
    PAYEE_AT_OTHER_BANK: [
      "常用收款人中“{name}”的这个账号开在 {bank}，本指令却付往另一家银行。请通过已知的联系方式核实。",
      "This account of “{name}” is saved as being at {bank}, but this pays another bank. Verify it through a contact that you already had.",
    ],
    PAYEE_UNKNOWN: [
      "“{name}”不是常用收款人，本产品也从未向这个账户付过款。请通过已知的联系方式核实，或先将其加为常用收款人。",
      "“{name}” is not a saved payee, and this fund has never paid this account. Verify it through a contact that you already had, or save it as a payee first.",
    ],
    PAYEE_PAID_BEFORE: [
      "不是常用收款人，但本产品曾向同一户名、账号付款成功。",
      "Not a saved payee, but this fund has paid the same name and account before.",
    ],
    ACCOUNT_BANK_NOT_COMPARED: [
      "账号与已通知的账户一致，但行号不是通知所载的，未能核对是否为同一家银行。",
      "The account is the notified one. The bank’s code is not the one notified, and whether it is the same bank could not be checked.",
    ],
    ACCOUNT_AT_OTHER_BANK: [
      "已通知的账户开在 {bank}，本指令却付往另一家银行。请改用通知的开户行，或先变更通知。",
      "The notified account is at {bank}, but this pays another bank. Use the notified bank, or change the notified account first.",
    ],
    BANK_AS_NAMED: ["该行号属于{owner}，与开户行相符。", "The code belongs to {owner}, the bank that is named."],
    BANK_NOT_AS_NAMED: [
      "行号 {routing} 属于{owner}，而开户行写的是“{bankName}”。款项按行号汇出，请向收款方核对。",
      "The code {routing} belongs to {owner}, but the bank named is “{bankName}”. Money follows the code, so check it with the payee.",
    ],
    BANK_NOT_COMPARED: [
      "未能核对该行号是否属于“{bankName}”。",
      "Whether the code belongs to “{bankName}” could not be checked.",
    ],
    PAYEE_IS_PAYER: [
      "收款账号就是本产品的付款账号。请核对收款账号。",
      "The payee’s account is the paying account itself. Check the payee’s account number.",
    ],
    PAYEE_NAME_BLANK: [
      "收款户名只有不可见字符。请重新填写；已发送的指令请拒绝或撤销后重发。",
      "The payee’s name is only invisible characters. Type it again or, once it is sent, reject or cancel it and send another.",
    ],
    HIDDEN_CHARACTERS: [
      "“{text}”含有不可见字符（已用方括号标出），在别处可能显示为其他样子。请确认其内容。",
      "“{text}” holds invisible characters, shown here in brackets, and may read differently elsewhere. Make sure of what it says.",
    ],
    PAYEE_NEW_ACCOUNT: [
      "常用收款人中有“{name}”，但这个账号不是其现行已复核的账号。请通过已知的联系方式核实。",
      "“{name}” is a saved payee, but this is not an account now approved for it. Verify it through a contact that you already had.",
    ],
    ACCOUNT_AS_NOTIFIED: ["{type}划往指定账户。", "{type} goes to the notified account."],
    ACCOUNT_NOT_AS_NOTIFIED: [
      "{type}的指定账户是 {name} {account}。请改用该账户，或先办理账户变更。",
      "The notified account for {type} is {name} {account}. Use it, or have it changed first.",
    ],
    ACCOUNT_NOT_NOTIFIED: [
      "协议要求{type}划往指定账户，但尚未指定。请在“收款人与名单”中提交。",
      "The terms want {type} paid to a notified account, and there is none. Propose one under Payees and lists.",
    ],
    TRADE_AFTER_PAYMENT: ["成交日晚于支付日期，请核对。", "The trade date is after the payment date. Check both."],
    OPEN_MARKET: [
      "成交日没有交易对手名单，视为全市场均可交易。",
      "There was no counterparty list on the trade date, so the whole market is allowed.",
    ],
    NO_COUNTERPARTY_LIST: [
      "协议要求提供交易对手名单，成交日尚无有效名单。",
      "The terms want a counterparty list, and none counted on the trade date.",
    ],
    COUNTERPARTY_LISTED: [
      "“{name}”及其结算方式在 {date} 的名单内。",
      "“{name}” and this settlement method were listed on {date}.",
    ],
    COUNTERPARTY_UNLISTED: [
      "“{name}”不在 {date} 的交易对手名单内。",
      "“{name}” was not a listed counterparty on {date}.",
    ],
    SETTLEMENT_METHOD_UNLISTED: [
      "结算方式与 {date} 名单中为“{name}”约定的不同。",
      "This is not the settlement method listed for “{name}” on {date}.",
    ],
    DEPOSIT_BANK_LISTED: ["“{name}”在存款银行名单内。", "“{name}” is a listed deposit bank."],
    DEPOSIT_BANK_UNLISTED: [
      "“{name}”不在存款银行名单内，托管人可以拒绝执行。",
      "“{name}” is not a listed deposit bank, and the custodian may refuse.",
    ],
    RELATED_PARTY: [
      "“{name}”是本基金的关联方，须经托管人同意。托管人确认本提示即为同意。",
      "“{name}” is a related party, so the custodian must consent. It does so by acknowledging this warning.",
    ],
  },
} satisfies Messages;
