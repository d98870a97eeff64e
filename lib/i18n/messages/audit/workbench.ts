import type { Messages } from "@/lib/i18n/types";

export const audit = {
  nav: { audit: ["审计工作台", "Audit"] },
  audit: {
    description: [
      "仅含获授权的基金和期间。您的查阅和导出均记入本机构日志。",
      "Only the funds and periods granted. What you view and export goes in your firm’s log.",
    ],
    noFunds: ["尚无获授权的基金", "No fund has been granted yet"],
    noFundsHint: [
      "请管理人或托管人的管理员授权本机构审计。",
      "Ask an admin at the manager or the custodian to grant your firm access.",
    ],
    tabs: {
      reports: ["异常报表", "Exception reports"],
      search: ["指令检索", "Search"],
      powersOver: ["期间签署权限", "Who could sign when"],
      powers: ["签署权限回溯", "Who could sign"],
      cash: ["资金勾稽", "Opening to closing"],
      sample: ["随机抽样", "Random sample"],
      log: ["查阅记录", "Access log"],
    },
    reports: {
      "late-arrivals": {
        title: ["迟到", "Late arrivals"],
        about: [
          "晚于协议截止时间送达或视为送达的指令，按支付日期。",
          "Arrived, or were deemed to arrive, after the agreement’s deadline. By payment date.",
        ],
      },
      "late-execution": {
        title: ["逾期执行", "Overdue execution"],
        about: [
          "晚于应付时间放行、改期后放行，或已过时仍未放行的指令，按支付日期。",
          "Released after the money was due or after redating, or past due and still open. By payment date.",
        ],
      },
      warnings: {
        title: ["已确认的警示", "Acknowledged warnings"],
        about: [
          "有人确认警示后继续办理的指令，按支付日期。",
          "Someone acknowledged a warning and went on. By payment date.",
        ],
      },
      paper: {
        title: ["纸质指令", "Paper instructions"],
        about: ["由托管人凭纸质件录入的指令，按支付日期。", "Keyed by the custodian from paper. By payment date."],
      },
      rejections: {
        title: ["被拒绝的指令", "Rejections"],
        about: ["托管人拒绝执行的指令，按支付日期。", "Rejected by the custodian. By payment date."],
      },
      "overdue-originals": {
        title: ["原件逾期", "Overdue originals"],
        about: [
          "逾期未到的原件，以及逾期才到的授权通知原件，按应送达日期。",
          "Originals past due and still missing, and notices’ originals that came late. By due date.",
        ],
      },
      "role-grants": {
        title: ["角色授予", "Role grants"],
        about: [
          "管理人和托管人人员名单中角色与限额的变动，按生效日期。",
          "Changes of role or cap on the manager’s and the custodian’s rosters. By the day they took effect.",
        ],
      },
    },
    nothingFound: ["该范围内没有此类记录", "None in this range"],
    noneGranted: ["获授权的范围内没有此类记录", "None within what is granted"],
    line: {
      record: ["记录", "Record"],
      owner: ["基金或机构", "Fund or organisation"],
      subject: ["内容", "About"],
      notes: ["情况", "What was found"],
    },
    notes: {
      said: ["{name}（{at}）：{reason}", "{name}, {at}: {reason}"],
      arrived: ["截止 {deadline}，送达 {at}", "Deadline {deadline}; arrived {at}"],
      deemed: ["头寸补足后，视为 {at} 送达", "Deemed to arrive {at}, when the money came"],
      released: ["应付 {due}，放行 {at}", "Due {due}; released {at}"],
      unreleased: ["应付 {due}，尚未放行", "Due {due}; not yet released"],
      redated: ["原支付日期 {date}，已改期", "Redated from {date}"],
      redatedAt: [
        "{at} 改期至 {date}，新的截止 {deadline}：{late, select, true {迟到} other {按时}}",
        "Redated to {date} at {at}; new deadline {deadline}: {late, select, true {late} other {on time}}",
      ],
      redatedLate: ["改期未赶上新的截止时间", "A redate missed its own deadline"],
      cameLate: ["指令迟到", "It arrived late"],
      cameOnTime: ["指令按时送达", "It arrived on time"],
      keyed: ["{arrived} 到达，{at} 录入", "Arrived {arrived}; entered {at}"],
      signedBy: ["签署：{names}", "Signed by {names}"],
      originalLate: ["原件于 {date} 送达", "The original came on {date}"],
      originalMissing: ["原件尚未送达", "The original has not come"],
      granted: ["{at} 由 {names} 签批", "Signed by {names}, {at}"],
      installed: ["{at} 由平台运营方设立", "Put in place by the operator, {at}"],
    },
    steps: {
      submit: ["经办", "Make"],
      check: ["复核", "Check"],
      sign: ["签发", "Sign"],
      send: ["系统直连发送", "Send as a system"],
      review: ["审核", "Review"],
      release: ["放行", "Release"],
    },
    bars: {
      NOT_SERVING: ["无权：未在人员名单或已停用", "No: not on the roster, or disabled"],
      NO_ROLE: ["无权：没有相应角色", "No: lacked the role"],
      NO_KEY: ["无权：没有有效密钥", "No: had no valid key"],
      OUTSIDE_DATES: ["无权：不在代理期间内", "No: outside the stand-in’s dates"],
      KEY_NOT_CONFIRMED: ["无权：新密钥未经托管人确认", "No: new key not confirmed by the custodian"],
    },
    powers: {
      asOf: [
        "截至 {at}，依据当时的授权通知、人员名单和密钥。",
        "As at {at}, by the notice, rosters and keys of that moment.",
      ],
      over: [
        "{from} 至 {to} 曾列名的每个人。授权通知、角色、限额或密钥一有变动，即另起一行；情况相同的基金合为一行。",
        "Everyone named from {from} to {to}. Any change of notice, role, cap or key begins a new row; funds that agree share one.",
      ],
      withoutNotice: [
        "{count, number} 只基金在部分时间没有生效的授权通知，那时管理人无人有权签署。",
        "Funds that for a time had no notice in force, so that nobody could sign for the manager: {count, number}.",
      ],
      spell: ["起止时间", "From and until"],
      start: ["起始时间", "From"],
      end: ["终止时间", "Until"],
      upTo: ["至 {at}", "to {at}"],
      fundCount: ["{count, number} 只基金", "{count, number} funds"],
      timeHint: ["如 14:30", "e.g. 14:30"],
      since: ["{at} 起生效", "in force from {at}"],
      noNotice: [
        "当时没有生效的授权通知，管理人无人有权签署。",
        "No notice was in force, so nobody could sign for the manager.",
      ],
      nobody: ["当时人员名单上没有经办或复核人员", "The roster had no clerk or approver"],
      side: ["所属方", "Side"],
      verdict: ["当时能否签署", "Could they sign?"],
      could: ["有权", "Yes"],
    },
    cash: {
      period: [
        "起息日 {from} 至 {to}，余额按起息日顺序滚算。",
        "Value dates {from} to {to}. Balances run in that order.",
      ],
      opening: ["期初余额", "Opening balance"],
      moneyIn: ["本期收入", "Money in"],
      moneyOut: ["本期支出", "Money out"],
      closing: ["期末余额", "Closing balance"],
    },
    sample: {
      seed: ["随机种子", "Seed"],
      size: ["样本量", "Sample size"],
      population: ["总体", "Population"],
      ticket: ["签号", "Ticket"],
      drawn: [
        "从 {population, number} 笔已送达的指令中抽取 {count, number} 笔，种子 {seed}",
        "{count, number} drawn from {population, number} sent instructions, with the seed {seed}",
      ],
      method: [
        "每笔指令的签号是“种子:基金代码:指令编号”（UTF-8）的 SHA-256，取签号最小者。种子和总体不变，样本就不变，可用导出的总体自行复算。",
        "Each instruction’s ticket is the SHA-256 of “seed:fund code:number” in UTF-8, and the lowest are taken. The same seed and population give the same sample, which you can recompute from an export of the population.",
      ],
      seePopulation: ["查看总体", "See the population"],
    },
    log: {
      about: [
        "同一人 10 分钟内重复打开同一地址，只记一次。记录不可删改。",
        "One person opening one address again within 10 minutes counts once. Entries cannot be changed or removed.",
      ],
      action: ["行为", "Action"],
      what: ["对象", "What"],
      kinds: {
        page: ["页面", "Page"],
        api: ["接口", "API"],
        list: ["列表", "List"],
        file: ["文件", "File"],
      },
    },
    time: {
      title: ["各环节耗时", "Where the time went"],
      total: ["按协议的工作时间，共 {duration}", "{duration} of the agreement’s working time"],
      holders: {
        manager: ["管理人", "Manager"],
        custodian: ["托管人", "Custodian"],
        money: ["等待头寸", "Waiting for money"],
        date: ["等待支付日", "Waiting for the payment date"],
      },
      hint: [
        "暂缓期间计入管理人，划款中计入托管人。",
        "Suspension counts to the manager, and paying to the custodian.",
      ],
    },
  },
  findings: {
    label: ["办理情况", "Finding"],
    payee: ["收款人", "Payee"],
    rejectedFor: ["拒绝原因", "Rejected for"],
    unstated: ["未注明类别", "No kind given"],
    deadline: ["截止时间", "Deadline"],
    dueAt: ["应付时间", "Due at"],
    total: ["共 {count, number} 笔", "{count, number} in all"],
    names: {
      sent: ["已送达", "Sent"],
      sentFromDraft: ["起草后送达", "Drafted and sent"],
      arrivedOnTime: ["按时送达", "Arrived on time"],
      arrivedLate: ["迟到", "Arrived late"],
      released: ["已放行", "Released"],
      releasedOnTime: ["按时放行", "Released on time"],
      releasedLate: ["逾期放行", "Released when overdue"],
      pastDue: ["逾期放行或未放行", "Overdue"],
      unsent: ["尚未发出", "Not yet sent"],
      unsentPastDeadline: ["已过截止时间仍未发出", "Unsent past its deadline"],
      warned: ["确认过警示", "Warning acknowledged"],
    },
  },
  refusals: {
    DAY_NOT_GRANTED: [
      "{date} 不在该基金的授权期间内。请改选日期，或请授权方扩大期间。",
      "{date} is outside the period granted for this fund. Choose other dates, or ask for a wider grant.",
    ],
    MOMENT_TO_COME: ["这一时刻尚未到来。请选择过去的时刻。", "That moment has not come. Choose one in the past."],
  },
} satisfies Messages;
