import type { Messages } from "@/lib/i18n/types";

export const unsaved = {
  unsaved: {
    title: ["填写的内容尚未保存", "What you entered is not saved"],
    stay: ["继续填写", "Keep editing"],
    understood: ["知道了", "OK"],
    retry: {
      done: [
        "上一次提交虽未收到答复，但已经生效，不会再办一次。此后的修改没有保存，仍留在这里供您核对。",
        "Your earlier try went through although no answer came, and it will not be done again. What you changed since is not saved, and is still here.",
      ],
      amend: [
        "上一次提交虽未收到答复，但已经生效。此后的修改还没有保存，请再提交一次。",
        "Your earlier try went through although no answer came. What you changed since is not saved yet: submit it once more.",
      ],
      open: ["查看已提交的内容", "See what was submitted"],
    },
    overtaken: {
      title: ["情况已有变化，本次没有办理", "Things have changed, so this was not done"],
      hint: [
        "已填写的内容仍在，可先复制。关闭对话框后，页面会自动更新。",
        "Anything you typed is still here to copy. The page updates when you close the dialog.",
      ],
    },
    vanished: [
      "页面刚刚更新，这项操作已不在页面上，可能已由他人处理。{count, plural, =0 {} other {您填写的内容如下，可复制后再用。}}",
      "The page has just been updated and no longer offers this. Someone else may have dealt with it.{count, plural, =0 {} other { Here is what you typed.}}",
    ],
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
