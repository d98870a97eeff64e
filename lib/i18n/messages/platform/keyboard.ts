import type { Messages } from "@/lib/i18n/types";

export const keyboard = {
  quickSearch: {
    label: ["搜索指令", "Search instructions"],
    placeholder: ["搜索编号、金额等（按 /）", "Search (press /)"],
  },
  shortcuts: {
    title: ["键盘快捷键", "Keyboard shortcuts"],
    moving: ["浏览", "Moving"],
    deciding: ["处理", "Deciding"],
    next: ["下一笔", "Next"],
    previous: ["上一笔", "Previous"],
    list: ["回到列表", "Back to the list"],
    open: ["从第一笔开始处理", "Start with the first"],
    batch: ["批量处理", "Work in a batch"],
    create: ["新建指令", "New instruction"],
    search: ["按编号、收款人、账号或款项事由搜索", "Search by number, payee, account or purpose"],
    help: ["显示本帮助", "Show this help"],
    main: ["办理下一步，如复核、签发、放行", "Take the next step, such as check, sign or release"],
    confirm: ["确认对话框", "Confirm the dialog"],
    asleep: [
      "在输入框中或输入法组字时，快捷键不起作用。除认领外，每个决定都会先显示收款人和金额，由您确认。",
      "Shortcuts sleep in a text box and while an input method composes. Every decision but a claim first shows payee and amount for you to confirm.",
    ],
    on: ["在此浏览器启用单键快捷键", "Use single-key shortcuts in this browser"],
  },
} satisfies Messages;
