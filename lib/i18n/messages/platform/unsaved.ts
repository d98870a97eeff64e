import type { Messages } from "@/lib/i18n/types";

export const unsaved = {
  unsaved: {
    title: ["填写的内容尚未保存", "What you entered is not saved"],
    stay: ["继续填写", "Keep editing"],
    page: {
      body: ["离开本页后，这些内容将丢失。", "It will be lost if you leave this page."],
      leave: ["放弃并离开", "Discard and leave"],
    },
    dialog: {
      body: ["关闭对话框后，这些内容将丢失。", "It will be lost if you close the dialog."],
      leave: ["放弃并关闭", "Discard and close"],
    },
  },
} satisfies Messages;
