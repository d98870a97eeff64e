import type { Messages } from "@/lib/i18n/types";

export const attachments = {
  attachments: {
    title: ["附件", "Attachments"],
    none: ["无附件", "No attachment"],
    openFile: ["打开原文件", "Open the file itself"],
    notDrawn: [
      "这种文件无法在此显示，请点文件名下载。",
      "This kind of file cannot be shown here. Its name downloads it.",
    ],
    compare: ["并排对照", "Side by side"],
    choose: ["批量添加附件", "Add attachments"],
    hint: [
      "选择或拖入多个文件、文件夹或 zip，按名称中的成交编号或指令编号自动对应。",
      "Choose or drop files, folders or a zip. The trade or instruction number in each name places it.",
    ],
    uploading: ["正在上传 {done, number} / {total, number}", "Uploading: {done, number} of {total, number}"],
    placed: [
      "{placed, number} 个文件已附上{unplaced, plural, =0 {} other {，# 个待指定}}",
      "{placed, number} attached{unplaced, plural, =0 {} other {, # to place}}",
    ],
    leftOut: {
      title: ["以下未能附上", "These were not attached"],
      empty: ["文件是空的。", "The file is empty."],
      tooLarge: ["单个文件不得超过 {megabytes} MB。", "A file may be up to {megabytes} MB."],
      zipTooLarge: [
        "压缩包不得超过 {megabytes} MB。请解压后把文件夹拖进来。",
        "A zip may be up to {megabytes} MB. Unpack it, and drop the folder.",
      ],
      otherArchive: [
        "只能打开 zip。请解压后把文件夹拖进来。",
        "Only a zip can be opened. Unpack it, and drop the folder.",
      ],
      tooMany: ["一次最多 {max} 个文件，请分次添加。", "Add up to {max} files at a time."],
      unreadable: ["无法读取拖入的文件夹，请重试。", "The dropped folder could not be read. Try again."],
    },
    unplaced: {
      title: ["待指定的附件（{count, number}）", "Attachments to place ({count, number})"],
      description: [
        "点文件名可查看内容。未指定的不会附上。",
        "A name shows its file. What is left here is not attached.",
      ],
      leaving: [
        "还有 {count, number} 个附件没有指定给任何指令。",
        "{count, plural, one {# file is} other {# files are}} not yet attached to any instruction.",
      ],
      look: ["待指定的附件", "Attachment to place"],
      noNumber: ["名称中没有这批指令的编号。", "Its name has no number of these instructions."],
      several: ["名称与 {count} 笔指令有关，请确认。", "Its name points to {count} instructions."],
      unsure: ["尚未附上，可能属于这一笔，请确认。", "It is not attached yet, and may be for this one."],
      closed: ["{label} 已提交或不在本批，不能在此加附件。", "{label} has been submitted, or has left this batch."],
      full: ["{label} 已有 {max} 个附件，不能再加。", "{label} has {max} attachments, and takes no more."],
      putOn: ["附到 {label}", "Attach to {label}"],
      putOnAll: ["都附上", "Attach to each"],
      pick: ["按编号、收款人或金额选择指令", "Find by number, payee or amount"],
      pickFor: ["为 {name} 选择指令", "Instruction for {name}"],
      forget: ["不附 {name}", "Leave out {name}"],
      bare: ["尚无附件", "With no attachment"],
      attached: ["已有附件", "With attachments"],
    },
  },
  refusals: {
    ATTACHMENT_ZIP_DAMAGED: [
      "压缩包已损坏，或不是常规的 zip。请重新压缩，或解压后直接添加其中的文件。",
      "The zip is damaged, or of an unusual kind. Make it again, or unpack it and add its files.",
    ],
    ATTACHMENT_ZIP_EMPTY: ["压缩包里没有文件。", "The zip holds no file."],
  },
} satisfies Messages;
