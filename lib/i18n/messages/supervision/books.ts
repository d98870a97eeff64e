import type { Messages } from "@/lib/i18n/types";

const FUNDS = "{count, plural, one {# fund} other {# funds}}";

export const books = {
  nav: { books: ["账目核对", "Books compared"] },
  books: {
    description: [
      "双方都导入当日的估值表或交易记录后自动核对。差异一直列出，直到更正，或说明经对方认可。",
      "Holdings and trades are compared once both sides have brought them. A difference is listed until it is corrected, or its explanation is accepted.",
    ],
    kind: ["核对内容", "Compared"],
    kinds: { securities: ["证券账目", "Holdings"], trades: ["交易记录", "Trades"] },
    statuses: {
      differs: ["有差异", "Differs"],
      proposed: ["说明待认可", "Awaits acceptance"],
      missing: ["未导入", "Missing"],
      explained: ["已说明", "Explained"],
      agreed: ["一致", "Agrees"],
    },
    notDue: ["协议未要求当日核对", "Not required for this day"],
    counts: ["{total} 项差异，{unexplained} 项未说明", "{total} differing, {unexplained} unexplained"],
    awaits: ["等待", "Waiting for"],
    days: ["起共 {days} 天", "the first of {days} days"],
    none: ["没有符合条件的核对", "No comparisons match"],
    noneHint: [
      "基金导入第一份估值表后，才按协议要求核对。",
      "Nothing is asked of a fund until its first valuation table is imported.",
    ],
    waiting: ["双方都导入当日数据后才能核对。", "It is compared once both sides have brought this day."],
    import: ["去导入", "Import"],
    versions: [
      "管理人第 {managerVersion} 版，托管人第 {custodianVersion} 版。",
      "The manager’s version {managerVersion} against the custodian’s version {custodianVersion}.",
    ],
    agrees: ["数量和金额全部一致。", "Every quantity and value agrees."],
    item: ["证券或科目", "Security or class"],
    inTotal: ["按类别合计", "Compared in total"],
    gap: ["差额（管理人－托管人）", "Manager less custodian"],
    quantity: ["数量 {quantity}", "Quantity {quantity}"],
    absent: ["无此项", "Not booked"],
    firstShown: ["共 {total} 项，先列出最需处理的 {count} 项。", "The {count} most pressing of {total} are shown."],
    pick: ["选择 {name}", "Choose {name}"],
    explain: ["说明所选差异（{count}）", "Explain those chosen ({count})"],
    explainHint: [
      "对方认可后差异才算了结。账目有误的，请导入更正后的版本。",
      "They are settled once the other side accepts. If your books are wrong, import a corrected version.",
    ],
    ground: ["差异原因", "Ground"],
    grounds: {
      timing: ["入账时间不同", "Booked on different days"],
      price: ["估值价格或汇率不同", "Different prices or rates"],
      rounding: ["尾差", "Rounding"],
      classification: ["科目或代码不同", "Classed or coded differently"],
      other: ["其他", "Other"],
      "manager-prevails": [
        "暂时查不到原因，按协议以管理人账册为准",
        "Untraced: the manager’s books prevail, as agreed",
      ],
    },
    text: ["说明", "Explanation"],
    until: ["有效至", "Covers until"],
    untilHint: ["在此之前，同样的差异无须每天重新说明。", "Until then, the same difference needs no new explanation."],
    valueUpTo: ["金额差异上限", "Ceiling for a gap in value"],
    valueUpToHint: [
      "数量一致而金额差异每天变动时填写；不填则以当前差额为限。",
      "For a gap in value alone that moves each day. Left blank, it may not grow.",
    ],
    scope: ["{count} 项，有效至 {until}", "{count, plural, one {# difference} other {# differences}}, until {until}"],
    explanations: ["差异说明", "Explanations"],
    toAnswer: ["待我方认可的说明", "Explanations that await us"],
    largestGap: ["最大一项差额", "Largest gap"],
    explainedBy: ["说明人", "Explained by"],
    explanationStatuses: {
      proposed: ["待认可", "Awaits an answer"],
      accepted: ["已认可", "Accepted"],
      declined: ["未认可", "Declined"],
      withdrawn: ["已撤回", "Withdrawn"],
    },
    accept: ["认可", "Accept"],
    acceptAll: ["全部认可（{count}）", "Accept all ({count})"],
    acceptAllConfirm: [
      "认可后，这些差异即告了结，不能撤销。",
      "These differences will be settled, which cannot be undone.",
    ],
    decline: ["不认可", "Decline"],
    withdraw: ["撤回", "Withdraw"],
    inbox: {
      differs: [
        "{count} 只基金的双方账目有差异，请说明或更正",
        `The books of ${FUNDS} differ: explain or correct them`,
      ],
      proposed: ["{count} 只基金的账目差异说明待认可", `Answer the explanations of differences in ${FUNDS}`],
      missing: [
        "{count} 只基金应核对的估值表或交易记录尚未导入",
        `Import the holdings or trades that are due for ${FUNDS}`,
      ],
    },
  },
  events: {
    books_compare: ["核对双方账目", "Compared the two sides’ books"],
    books_explain: ["说明账目差异", "Explained differences in the books"],
    books_accept: ["认可差异说明", "Accepted an explanation of differences"],
    books_decline: ["不认可差异说明", "Declined an explanation of differences"],
    books_withdraw: ["撤回差异说明", "Withdrew an explanation of differences"],
  },
  refusals: {
    BOOKS_MOVED_ON: [
      "这些差异或说明已有变化，请刷新页面后再处理。",
      "These differences or explanations have changed. Reload the page.",
    ],
    BOOKS_OTHER_SIDE: [
      "说明须由对方认可，且只能由提出的一方撤回。",
      "Only the other side answers an explanation, and only its own side withdraws it.",
    ],
    BOOKS_MANAGER_DOES_NOT_PREVAIL: [
      "本基金的协议没有约定以管理人账册为准，请选择其他原因。",
      "This fund’s terms do not let the manager’s books prevail. Choose another ground.",
    ],
    BOOKS_UNTIL: ["请选择 {date} 至 {latest} 之间的日期。", "Choose a day from {date} to {latest}."],
  },
} satisfies Messages;
