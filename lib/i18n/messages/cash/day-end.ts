import type { Messages } from "@/lib/i18n/types";

export const dayEnd = {
  dayEnd: {
    title: ["日终对账", "Day end"],
    dayBefore: ["前一日", "Day before"],
    dayAfter: ["后一日", "Day after"],
    accounts: ["各账户的日终状态", "Each account’s day"],
    account: ["基金与账户", "Fund and account"],
    findings: ["核对结果", "Findings"],
    desk: ["范围", "Scope"],
    ownDesks: ["我负责的基金", "My desks"],
    states: {
      break: ["有差异", "Breaks"],
      missing: ["缺银行余额", "No bank balance"],
      idle: ["账面无发生额", "No entries"],
      ready: ["待托管人确认", "For the custodian"],
      awaiting: ["待管理人确认", "For the manager"],
      closed: ["双方已确认", "Closed"],
    },
    found: {
      agrees: ["与对账单一致", "Agrees with the statement"],
      typed: ["余额由托管人录入，无对账单", "Balance typed in, with no statement"],
      noBalance: ["尚未核对", "Not compared yet"],
      difference: ["余额不符", "The balances differ"],
      unmatched: ["{count, number} 笔明细未勾对", "Unmatched lines: {count, number}"],
      breaks: ["未达账项 {count, number} 笔", "Breaks: {count, number}"],
    },
    none: ["这一天没有符合条件的账户", "No account fits on this day"],
    allClosed: [
      "{date} 的 {count, number} 个账户均已由双方确认。",
      "Both sides have signed {date} for all {count, number}.",
    ],
    outsideGrant: [
      "{date} 不在 {count, number} 只基金的授权期间内，以下未列出它们的账户：{funds}。",
      "{date} is outside your grant for {count, plural, one {# fund} other {# funds}}, whose accounts are left out: {funds}.",
    ],
    chooseAll: ["全选", "Select all"],
    total: ["{count, number} 个账户，余额合计", "Accounts: {count, number}, with balances of"],
    outcome: [
      "{done, number} 个账户已办理，{refused, number} 个未办理，原因见下。",
      "{done, number} done, and {refused, number} not done for the reasons below.",
    ],
    steps: {
      "no-movements": {
        start: ["核实无发生额（{count, number}）", "No movements ({count, number})"],
        title: ["核实 {date} 无发生额的账户", "Accounts without movements on {date}"],
        hint: [
          "这些账户当日账面没有收支，也没有对账单。尚未向银行核实的，请取消勾选。余额将记为由您录入，管理人可见。",
          "These have no entry that day, and no statement. Untick any that you have not checked with the bank. The balance is recorded as typed by you, and the manager sees that.",
        ],
        submit: ["银行余额相同（{count, number} 个账户）", "The bank shows the same ({count, number})"],
        done: ["已录入 {count, number} 个账户的银行余额", "Bank balances recorded: {count, number}"],
      },
      sign: {
        start: ["确认余额（{count, number}）", "Sign off {count, number}"],
        title: ["确认 {date} 的余额", "Sign off the balances of {date}"],
        hint: [
          "以下账户的银行余额与账面余额一致，没有未达账项。每个账户各签一份余额调节表。",
          "Each of these agrees with the bank and has no breaks. Each account’s sheet gets its own signature.",
        ],
        submit: ["签名确认 {count, number} 个账户", "Sign {count, number}"],
        done: ["已确认 {count, number} 个账户的余额", "Balances signed: {count, number}"],
      },
      agree: {
        start: ["确认余额（{count, number}）", "Countersign {count, number}"],
        title: ["确认 {date} 的余额", "Countersign the balances of {date}"],
        hint: [
          "托管人已确认以下余额，没有未达账项。每个账户各签一份余额调节表；有异议的请取消勾选，再打开该账户提出。",
          "The custodian has signed these, with no breaks. Each account’s sheet gets its own signature. To dispute one, untick it and open it.",
        ],
        submit: ["签名确认 {count, number} 个账户", "Sign {count, number}"],
        done: ["已确认 {count, number} 个账户的余额", "Balances countersigned: {count, number}"],
      },
    },
    matches: {
      start: ["确认勾对…", "Confirm matches…"],
      title: ["确认 {count, number} 笔勾对", "Matches to confirm: {count, number}"],
      none: [
        "没有只对应一条指令或预计收支的明细。请打开有差异的账户逐笔处理。",
        "No line has just one payment or expected item that it can be. Open the accounts that have breaks.",
      ],
    },
    upload: {
      hint: [
        "可一次选择多个文件，或一个压缩包、含多个账户的表格、camt.053。按账号分到各账户；已导入过的明细自动跳过。",
        "Choose many files, a zip, a table of many accounts or a camt.053. Each statement goes to the account whose number it names. Lines imported before are passed over.",
      ],
      files: ["{count, number} 个文件", "{count, number} files"],
      tooLarge: [
        "所选文件合计超过 {megabytes} MB。请分批导入。",
        "The files come to over {megabytes} MB. Import them in parts.",
      ],
      placed: ["已对应的账户", "Accounts found"],
      summary: [
        "对应到 {count, number} 个账户：{fresh, number} 个有新内容，{differing, number} 个余额与账面不符{unbalanced, plural, =0 {} other {，# 个看不出日终余额，须另行录入}}。",
        "Accounts found: {count, number}. With something new: {fresh, number}. Differing from the books: {differing, number}.{unbalanced, plural, =0 {} other { Showing no closing balance, which must be typed in: #.}}",
      ],
      leftOut: [
        "有问题的文件和账户不会导入，其余不受影响。",
        "What has a fault is left out, and the rest is imported.",
      ],
      period: ["日期", "Days"],
      lines: ["明细", "Lines"],
      counts: [
        "新增 {added, number} 笔{repeated, plural, =0 {} other {，重复 # 笔}}",
        "{added, number} new{repeated, plural, =0 {} other {, # repeated}}",
      ],
      nothingNew: ["已导入过", "Imported before"],
      empty: ["没有明细，也没有余额", "No line, and no balance"],
      submit: ["导入 {count, number} 个账户", "Import {count, plural, one {# account} other {# accounts}}"],
      done: ["已导入 {count, number} 个账户的对账单", "Statements imported: {count, number}"],
    },
    tasks: {
      unclosed: [
        "日终对账：{count, number} 个账户在 {date} 的余额尚未确认",
        "Day end: sign the balances of {count, plural, one {# account} other {# accounts}} on {date}",
      ],
      lines: [
        "日终对账：{count, number} 个账户有未勾对的明细",
        "Day end: {count, number} accounts have unmatched lines",
      ],
      awaiting: [
        "日终对账：确认 {count, number} 个账户在 {date} 的余额",
        "Day end: countersign the balances of {count, number} accounts on {date}",
      ],
      disputed: [
        "日终对账：管理人对 {count, number} 个账户在 {date} 的余额有异议",
        "Day end: the manager disputes the balances of {count, number} accounts on {date}",
      ],
    },
  },
  fields: {
    STATEMENT_WITHOUT_ACCOUNT: [
      "没有写明账号，无法对应到账户。请把账号写入文件名，或到该账户的页面单独导入。",
      "It names no account. Put the account’s number in the file’s name, or import it on the account’s own page.",
    ],
    STATEMENT_ACCOUNT_UNKNOWN: [
      "账号 {stated} 不是本机构在此托管的账户。请核对账号和币种。",
      "{stated} is none of the accounts that you keep here. Check the number and the currency.",
    ],
    STATEMENT_ACCOUNT_AMBIGUOUS: [
      "账号 {stated} 可能是多个账户（{names}）。请导出完整账号和币种，或到该账户的页面单独导入。",
      "{stated} could be any of {names}. Export the whole number and the currency, or import it on the account’s own page.",
    ],
    STATEMENT_ROW_WITHOUT_ACCOUNT: [
      "这一行没有可识别的账号，因此整张表未读取。请为每一行填写账号，并把该列设为文本。",
      "This line has no account that can be read, so none of the table was. Give every line its number, as text.",
    ],
    STATEMENT_BALANCE_UNCLEAR: [
      "没有明细，也看不出余额属于哪一天。请连同日期导出，或手工录入余额。",
      "It has no lines, and does not show which day has which balance. Export it with its dates, or type the balance.",
    ],
    STATEMENT_PLACED_BY_NAME: [
      "内容没有写明账号，按文件名或工作表名对应到 {account}。",
      "It names no account inside, and goes to {account} by the name of its file or sheet.",
    ],
    STATEMENT_PLACED_BY_MASK: [
      "账号有部分被遮盖，只有 {account} 与之相符。请核对。",
      "Its number is partly hidden, and only {account} fits. Check that it is that one.",
    ],
    STATEMENT_FILE_UNREAD: ["不是对账单或已隐藏，未读取。", "It is hidden or is no statement, and was not read."],
  },
  refusals: {
    DAY_NOT_COME: [
      "{date} 还没有到。请选择今天或以前的日期。",
      "{date} has not come yet. Choose today or an earlier day.",
    ],
    DAY_HAS_MOVED: [
      "该账户已有对账单或新的收支。请刷新后查看。",
      "A statement or a movement has come for this account since. Reload to see it.",
    ],
  },
} satisfies Messages;
