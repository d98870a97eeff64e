import type { Messages } from "@/lib/i18n/types";

export const attachments = {
  attachments: {
    title: ["附件", "Attachments"],
    openFile: ["打开原文件", "Open the file itself"],
    notDrawn: [
      "这种文件无法在此显示，请点文件名下载。",
      "This kind of file cannot be shown here. Its name downloads it.",
    ],
    compare: ["并排对照", "Side by side"],
  },
} satisfies Messages;
