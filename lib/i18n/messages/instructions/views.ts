import type { Messages } from "@/lib/i18n/types";

export const views = {
  savedViews: {
    save: ["保存视图", "Save view"],
    saveHint: [
      "保存当前的筛选条件和排序，只有您自己能看到。日期按所填的保存，不会逐日顺延。",
      "Keeps these filters and this order, for you alone. Dates stay as they are, and do not move with the day.",
    ],
    name: ["视图名称", "View’s name"],
    rename: ["重命名视图", "Rename view"],
    delete: ["删除视图", "Delete view"],
    confirmDelete: ["删除视图“{name}”？指令不受影响。", "Delete the view “{name}”? No instruction is affected."],
  },
  listTotals: {
    label: ["合计", "Totals"],
    flows: {
      pay: ["付款", "Paying"],
      transfer: ["内部划转", "Between own accounts"],
      receive: ["收款", "Receiving"],
      none: ["不涉及资金", "Moving no money"],
    },
    count: ["{count, number} 笔", "({count, number})"],
    adding: ["正在合计…", "Adding up…"],
    many: ["超过 {count, number} 笔。", "More than {count, number}."],
    failed: ["未能合计。", "They could not be added up."],
    addUp: ["计算合计", "Add them up"],
  },
  refusals: {
    VIEW_NAME_TAKEN: [
      "您已有名为“{name}”的视图，请换一个名称。",
      "You have a view called “{name}”. Choose another name.",
    ],
    TOO_MANY_VIEWS: [
      "每人最多保存 {max} 个视图，请先删除不用的。",
      "You may save {max} views. Delete one that you do not use.",
    ],
  },
  fields: {
    TOO_MANY_NAMESAKES: [
      "超过 {max} 人的姓名含有这些字，请输入更完整的姓名。",
      "More than {max} people’s names hold this. Type more of the name.",
    ],
  },
} satisfies Messages;
