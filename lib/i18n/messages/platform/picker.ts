import type { Messages } from "@/lib/i18n/types";

export const picker = {
  picker: {
    typeToSearch: ["输入名称、代码或拼音首字母", "Type a name, code or pinyin initials"],
    choices: ["可选项", "Choices"],
    noMatch: ["没有匹配项，请换个词试试。", "Nothing matches. Try another word."],
    chooseAll: ["全选（{count}）", "Choose all ({count})"],
    chooseMatching: ["全选匹配项（{count}）", "Choose all matching ({count})"],
    clear: ["清空", "Clear"],
    chosen: ["已选 {count} 项", "{count} chosen"],
    chosenOf: ["已选 {count} 项，共 {all} 项", "{count} of {all} chosen"],
    done: ["确定", "Done"],
  },
} satisfies Messages;
