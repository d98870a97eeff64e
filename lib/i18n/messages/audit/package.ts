import type { Messages } from "@/lib/i18n/types";

export const auditPackage = {
  auditPackage: {
    title: ["审计包", "Audit package"],
    sheets: {
      instructions: ["指令", "Instructions"],
      files: ["文件", "Files"],
      missing: ["未包含的文件", "Left out"],
    },
    folder: ["文件夹", "Folder"],
    fileCount: ["文件数", "Files"],
    notes: ["文件说明", "About its files"],
    noReceipt: ["未执行，没有回单。", "Not executed, so no receipt."],
    someMissing: ["缺 {count} 个文件，见“未包含的文件”。", "Files missing: {count}. See “Left out”."],
    kind: ["内容", "Holds"],
    kinds: {
      form: ["指令单", "Form"],
      receipt: ["回单", "Receipt"],
      attachment: ["附件", "Attachment"],
      scan: ["纸质件扫描", "Scan of the paper"],
      evidence: ["证据文件", "Evidence"],
      all: ["整笔指令", "The whole instruction"],
    },
    path: ["路径", "Path"],
    givenName: ["原文件名", "Uploaded as"],
    size: ["字节数", "Bytes"],
    contents: ["包含", "Contents"],
    counts: [
      "指令 {instructions, number} 笔，文件 {files, number} 个；未能包含 {missing, number} 项。",
      "Instructions: {instructions, number}; files: {files, number}; left out: {missing, number}.",
    ],
    howToVerify: [
      "用浏览器打开 verify.html，填入日志公钥，再拖入整个 ZIP 文件。公钥不在包内，请从虎符的“存证”页面取得。包若经他人转交，请同时从该页面另行下载验证页。",
      "Open verify.html in a browser, give the log’s key, and drop the whole ZIP on it. The key is not in the package: take it from Hufu’s Evidence page. If the package came through other hands, take the verifier from there too.",
    ],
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
  refusals: {
    PACKAGE_TOO_LARGE: [
      "一个审计包最多含 {max, number} 笔指令。请按基金或期间缩小范围，分批下载。",
      "A package holds at most {max, number} instructions. Narrow the list by fund or period, and download it in parts.",
    ],
  },
} satisfies Messages;
