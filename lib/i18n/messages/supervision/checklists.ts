import type { Messages } from "@/lib/i18n/types";

export const checklists = {
  nav: { checklists: ["人工核查", "Checklists"] },
  checklists: {
    description: [
      "协议中须由人判断的监督事项，由托管人按期核查并签署。",
      "The custodian checks and signs, each period, the limits that take a person’s judgement.",
    ],
    period: ["核查期间", "Period"],
    between: ["{from} 至 {to}", "{from} to {to}"],
    endsFrom: ["期末日自", "Ending from"],
    endsTo: ["期末日至", "Ending by"],
    items: ["核查事项", "Items"],
    itemCount: ["{count} 项", "{count, plural, one {# item} other {# items}}"],
    clause: ["条款", "Clause"],
    finding: ["核查结论", "Finding"],
    findings: {
      clear: ["未发现违规", "No breach found"],
      exception: ["有异常", "Exception"],
      "not-applicable": ["不适用", "Not applicable"],
    },
    exceptions: ["{count} 项异常", "{count, plural, one {# exception} other {# exceptions}}"],
    noExceptions: ["未发现异常", "No exceptions"],
    withExceptions: ["有异常的", "With exceptions"],
    due: ["待签署", "To sign"],
    dueHint: ["期间和事项都相同的基金可一并签署。", "Funds with the same period and items can be signed together."],
    noneDue: [
      "没有待签署的核查表。期间结束后，本方导入过该期估值表的基金会列在这里。",
      "Nothing to sign. A fund is listed once a period has ended for which your side imported a valuation table.",
    ],
    fundCount: ["{count} 只基金", "{count, plural, one {# fund} other {# funds}}"],
    begin: ["核查并签署", "Check and sign"],
    history: ["已签署", "Signed"],
    none: ["没有已签署的核查表", "No signed checklists"],
    signedBy: ["签署人", "Signed by"],
    key: ["签名密钥", "Signing key"],
    title: ["{fundCode} 人工核查表", "{fundCode} checklist"],
    correct: ["更正", "Correct"],
    correcting: ["更正核查表", "Correct a checklist"],
    correctingHint: [
      "原核查表仍保留，双方和审计机构都能看到。",
      "The earlier version is kept, for both sides and auditors.",
    ],
    reason: ["更正原因", "Reason for the correction"],
    version: ["第 {version} 版", "Version {version}"],
    corrected: ["已被更正", "Superseded"],
    seeLatest: ["查看最新一版", "See the latest version"],
    note: ["异常情况", "What was found"],
    restClear: ["未答的都选“未发现违规”", "Mark the rest “No breach found”"],
    answered: ["已答 {done}/{count} 项", "{done} of {count} answered"],
    sharedException: [
      "这些异常会记入所选的全部 {count} 只基金。如只涉及个别基金，请先只选它们签署，再签其余的。",
      "The exceptions will be recorded for all {count} chosen funds. If they concern only some, sign those first, by themselves.",
    ],
    sign: ["签署 {count} 只基金", "Sign for {count, plural, one {# fund} other {# funds}}"],
    signed: ["已签署 {count} 只基金的核查表", "Signed for {count, plural, one {# fund} other {# funds}}"],
    refused: ["已签署 {done} 只，{count} 只未能签署：", "{done} signed, and {count} not:"],
    gone: ["这份核查表已经签署或更正", "This checklist has since been signed or corrected"],
    letter: {
      draft: ["起草提示函", "Draft a letter"],
      offer: [
        "本期有异常事项。涉及管理人的，请发提示函；内容已按本表拟好。",
        "There are exceptions. Where they concern the manager, send a letter; one is drafted from this checklist.",
      ],
      sent: ["提示函", "Letter"],
      subject: ["关于 {from} 至 {to} 核查所见异常的提示", "Exceptions found for {from} to {to}"],
      opening: [
        "我方核查{fundName} {from} 至 {to} 的投资运作，以下事项未能确认：",
        "In checking {fundName} for {from} to {to}, we could not confirm the following.",
      ],
      item: [
        "{number}. {text}（托管协议 {clause}）\n情况：{note}",
        "{number}. {text} (clause {clause})\nFound: {note}",
      ],
      closing: [
        "请核实，书面回复原因，并在限期内纠正。",
        "Please look into this, reply in writing, and put it right in time.",
      ],
    },
    inbox: {
      due: [
        "截至 {date} 的人工核查表有 {count} 只基金待签署",
        "Sign the checklist to {date} for {count, plural, one {# fund} other {# funds}}",
      ],
      exception: [
        "{fundCode} 截至 {date} 的核查表有 {count} 项异常，尚未发提示函",
        "{fundCode}: the checklist to {date} has {count, plural, one {# exception} other {# exceptions}}, and no letter yet",
      ],
    },
  },
  events: { checklist_sign: ["签署人工核查表", "Signed a checklist"] },
  fields: {
    CHECKLIST_NOTE_NEEDED: ["请说明异常情况。", "Say what was found."],
    PREVIEW_NEEDS_LIMITS: ["请给出 preset，或在 limits 中给出限制。", "Name a preset, or give limits of your own."],
  },
  refusals: {
    CHECKLIST_NOT_ENDED: [
      "请在 {periodEnd} 之后签署，那时核查期间才结束。",
      "Sign after {periodEnd}, when the period has ended.",
    ],
    CHECKLIST_NOT_A_PERIOD: [
      "按条款，这一核查期间是 {from} 至 {to}，请填写它的最后一天。",
      "Under the terms, that period runs from {from} to {to}. Give its last day.",
    ],
    CHECKLIST_EMPTY: [
      "{from} 至 {to} 的条款中没有须人工核查的事项，无须签署。",
      "The terms from {from} to {to} leave nothing to a person’s judgement, so there is nothing to sign.",
    ],
    CHECKLIST_ITEM_STRAY: [
      "{id} 不在本期核查表中，或答了两次。请每项只答一次。",
      "{id} is not on this checklist, or is answered twice. Answer each item once.",
    ],
    CHECKLIST_ITEM_UNANSWERED: [
      "还有 {count} 项未答（如 {id}），请答完再签署。",
      "Items without an answer: {count}, such as {id}. Answer them all.",
    ],
    CHECKLIST_SIGNED: [
      "{name} 已签署这一期。如需修改，请打开最新一版更正。",
      "{name} has signed for this period. To change it, open the latest version and correct that.",
    ],
    CHECKLIST_VERSION: ["这次签署应为第 {next} 版，请核对版本号。", "This would be version {next}. Check the version."],
  },
} satisfies Messages;
