import type { Messages } from "@/lib/i18n/types";

export const queue = {
  queue: {
    start: ["逐笔处理", "Work one by one"],
    count: ["队列 {count, number} 笔", "Queue: {count, number}"],
    many: ["队列 {count, number}+ 笔", "Queue: {count, number}+"],
    mine: ["我已认领", "Claimed by me"],
    move: ["切换", "move"],
    decide: ["办理", "decide"],
    edited: [
      "这笔指令的内容在您查看期间被修改过，请重新核对后再处理。",
      "This instruction was edited while you had it open. Read it again before you decide.",
    ],
    reread: ["已重新核对", "I have read it again"],
    managerEmptyHint: [
      "尚未办结的指令会按发送截止时间先后出现在这里。",
      "Unfinished instructions appear here, the nearest deadline first.",
    ],
  },
  batch: {
    title: ["批量处理", "Batch"],
    more: [
      "一批最多 {max} 笔，这里是最紧急的 {max} 笔。处理完后会显示其余的。",
      "A batch holds {max}, and these are the most urgent. The rest appear once they are done.",
    ],
    empty: ["没有等待这一步的指令", "Nothing waits for this step"],
    emptyHint: [
      "轮到您的指令会出现在这里；也可放宽筛选条件。",
      "Instructions appear here when it is your turn. A filter may be hiding some.",
    ],
    selectAll: ["全选没有提示的指令", "Select all that have no warning"],
    selectEvery: ["全选", "Select all"],
    select: ["选择 {number}", "Select {number}"],
    findings: ["附件与检查结果", "Attachments and checks"],
    plain: ["无异常", "Nothing to note"],
    takenBy: ["{name} 已认领，勾选即接手。", "{name} has claimed it. Ticking takes it over."],
    openWhole: ["在新窗口查看印鉴和记录", "Open seals and history in a new window"],
    deadline: ["截止时间 {time}", "Deadline {time}"],
    place: [
      "第 {place, number} / {total, number} 笔{chosen, select, true { · 已选} other {}}",
      "{place, number} of {total, number}{chosen, select, true { · selected} other {}}",
    ],
    previous: ["上一笔", "Previous"],
    next: ["下一笔", "Next"],
    tickAndNext: ["选中并看下一笔", "Select, and next"],
    tickAndClose: ["选中并关闭", "Select, and close"],
    ofFile: [
      "只显示从“{file}”导入的指令，按文件中的顺序排列。",
      "Only what was imported from “{file}”, in the file’s order.",
    ],
    showAll: ["显示全部", "Show all"],
    chosen: ["已选 {count, number} / {total, number} 笔", "{count, number} of {total, number} selected"],
    leftOut: ["{count, number} 笔有提示，须逐笔勾选", "{count, number} with a warning must be ticked one by one"],
    referenceHint: ["填写银行流水号即选中该笔。", "Entering the bank’s reference selects the row."],
    pasteReferences: ["从表格粘贴流水号", "Paste references from a table"],
    barred: [
      "{count, number} 笔不能办理，可在“退回”页退回",
      "{count, number} cannot go on, but can be returned under Return",
    ],
    start: ["批量{action}…", "{action}…"],
    dialog: [
      "{action} {count, number} 笔指令",
      "{action}: {count, plural, one {# instruction} other {# instructions}}",
    ],
    summary: ["按基金和币种汇总", "Totals by fund and currency"],
    count: ["笔数", "Count"],
    total: ["合计", "Total"],
    payments: ["各笔的收款人和金额", "Each payee and amount"],
    returnReason: ["退回原因（随每笔指令留存）", "Why are they returned? This is kept with each"],
    flagged: ["其中 {count, number} 笔有提示", "{count, number} with a warning"],
    reason: ["仍要办理的原因（随每笔有提示的指令留存）", "Why go ahead? This is kept with each of those above"],
    outcome: [
      "{done, number} 笔已完成{refused, plural, =0 {。} other {，# 笔未办理，原因见下。}}",
      "{done, number} done{refused, plural, =0 {.} other {, and # not done for the reasons below.}}",
    ],
  },
} satisfies Messages;
