import type { Messages } from "@/lib/i18n/types";

export const verifierPage = {
  verifierPage: {
    title: ["虎符离线验证", "Hufu offline verifier"],
    otherLanguage: ["English", "中文"],
    intro: [
      "验证在本机完成：本页不联网，也不上传任何文件。如果本页是随别人转交的审计包一起来的，请改用您自己从虎符下载的一份。",
      "All is checked on this computer: the page uses no network and uploads nothing. If it came in a package from someone else, use a copy that you downloaded from Hufu yourself.",
    ],
    key: ["1. 日志公钥", "1. The log’s key"],
    keyHint: [
      "取自虎符的“存证”页面，并与双方在系统外核对。只信任您在此填入的公钥，不采用文件自带的任何公钥。密钥轮换过的，每行填一把。",
      "Take it from Hufu’s Evidence page, and compare it with both sides outside Hufu. Only what you give here is trusted, and never a key that comes with the files. After a rotation, give one on each line.",
    ],
    files: ["2. 证据文件或审计包", "2. Evidence files or a package"],
    filesHint: [
      "把文件拖到本页任意位置，可一次多个。审计包（.zip）无需解压。",
      "Drop one or several anywhere on this page. A package (.zip) need not be unpacked.",
    ],
    choose: ["选择文件", "Choose files"],
    kept: ["高级：留存的检查点", "Advanced: checkpoints that you kept"],
    keptHint: [
      "选填。给出此前留存的检查点文件，可发现那之前的历史是否被改写。",
      "Optional. With a checkpoint that you kept, any rewriting of the history before it shows.",
    ],
    chooseKept: ["选择检查点文件", "Choose checkpoints"],
    clear: ["清除", "Clear"],
    result: ["结果", "Result"],
    states: {
      noFiles: ["尚未选择文件。", "No file has been chosen."],
      noKey: ["未验证：请先填入日志公钥。", "Not checked: give the log’s key first."],
      working: [
        "正在验证…已验证 {passed, number} 份证据。",
        "Checking… Evidence files verified so far: {passed, number}.",
      ],
      passed: ["验证通过：共 {passed, number} 份证据。", "VERIFIED. Evidence files: {passed, number}."],
      noted: [
        "验证通过：共 {passed, number} 份证据。有 {noted, number} 项须注意，见下。",
        "VERIFIED. Evidence files: {passed, number}. To note, below: {noted, number}.",
      ],
      failed: [
        "验证未通过：发现 {failed, number} 处问题；另有 {passed, number} 份证据通过。",
        "NOT VERIFIED. Faults: {failed, number}; evidence files that passed: {passed, number}.",
      ],
    },
    byKeys: ["依据您给出的公钥 {keys}", "By the key that you gave: {keys}"],
    marks: {
      passed: ["通过", "Verified"],
      noted: ["通过，须注意", "Verified, with a note"],
      failed: ["未通过", "Not verified"],
    },
  },
} satisfies Messages;
