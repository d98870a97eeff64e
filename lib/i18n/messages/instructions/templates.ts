import type { Messages } from "@/lib/i18n/types";

export const templates = {
  templates: {
    title: ["指令模板", "Templates"],
    description: [
      "点击模板即可新建指令。模板由本机构的经办共用。",
      "Choose one to start an instruction. Your organisation’s makers share them.",
    ],
    use: ["从模板新建", "Start from a template"],
    used: ["已按模板“{name}”填写，请核对金额和日期。", "Filled in from “{name}”. Check the amount and the date."],
    save: ["存为模板", "Save as template"],
    saveHint: [
      "保存基金、业务类型、收款人和款项事由；不含编号、日期、成交信息和附件。",
      "Keeps the fund, type, payee and purpose, but no number, date, trade or attachment.",
    ],
    name: ["模板名称", "Template’s name"],
    keepsAmount: ["同时保存金额", "Keep the amount too"],
    qHint: ["名称、基金、收款人或拼音首字母", "Name, fund, payee or pinyin initials"],
    empty: ["没有找到模板", "No templates found"],
    emptyHint: ["打开任意一笔指令，点击“存为模板”。", "Open any instruction and choose “Save as template”."],
    confirmDelete: [
      "删除模板“{name}”？已建的指令不受影响。",
      "Delete “{name}”? Instructions made from it are not affected.",
    ],
  },
  events: {
    template_save: ["保存指令模板", "Template saved"],
    template_delete: ["删除指令模板", "Template deleted"],
  },
  refusals: {
    TEMPLATE_NAME_TAKEN: [
      "已有名为“{name}”的模板，请换一个名称。",
      "A template is already called “{name}”. Choose another name.",
    ],
    TOO_MANY_TEMPLATES: [
      "模板最多 {max} 个，请先删除不用的。",
      "There may be {max} templates. Delete one that is not used.",
    ],
  },
} satisfies Messages;
