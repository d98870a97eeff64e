import type { Messages } from "@/lib/i18n/types";

export const auditPackage = {
  auditPackage: {
    download: ["下载审计包", "Audit package"],
    holds: [
      "一个 ZIP：索引表，以及每笔指令的指令单、回单、附件和证据文件",
      "One ZIP: an index, and each instruction’s form, receipt, attachments and evidence",
    ],
    underWay: [
      "正在打包，完成后自动保存。指令较多时需要几分钟，请勿关闭或刷新本页。",
      "The package is being made, and will be saved when done. Many instructions take minutes: do not close or reload this page.",
    ],
  },
} satisfies Messages;
