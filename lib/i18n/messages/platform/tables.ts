import type { Messages } from "@/lib/i18n/types";

export const tables = {
  tables: {
    choose: ["选择文件", "Choose a file"],
    orDrop: [
      "或拖到这里，也可以从 Excel 复制后直接粘贴（Ctrl+V）",
      "or drop it here, or copy from Excel and paste (Ctrl+V)",
    ],
    limits: [
      "支持 .xlsx、.xls、CSV、TSV，须含表头；最大 20 MB、10,000 行",
      ".xlsx, .xls, CSV or TSV with headings; up to 20 MB and 10,000 rows",
    ],
    reading: ["正在读取文件…", "Reading the file…"],
    pasted: ["粘贴的内容", "Pasted cells"],
    errors: ["文件中有 {count, number} 处问题", "Problems in the file: {count, number}"],
    moreErrors: ["另有 {count, number} 处未列出。", "{count, number} more are not listed."],
    line: ["行", "Line"],
    column: ["列", "Column"],
    problem: ["问题", "Problem"],
  },
  refusals: {
    TABLE_TOO_MANY_ROWS: [
      "每个文件最多 {max, number} 行，请拆分后再导入。",
      "A file may have {max, number} rows. Split it up.",
    ],
    TABLE_TOO_HEAVY: [
      "工作簿解压后不得超过 {megabytes} MB，且须能在 {seconds} 秒内打开。请把表格复制到新工作簿，或另存为 CSV。",
      "A workbook may unpack to {megabytes} MB, and must open in {seconds} seconds. Copy the table to a new one, or save it as CSV.",
    ],
    TABLE_ENCRYPTED: [
      "工作簿设有打开密码，请另存一份不带密码的。",
      "The workbook has a password. Save a copy without one.",
    ],
    TABLE_DAMAGED: [
      "文件已损坏或不完整，请重新导出或另存。",
      "The file is damaged or cut short. Export or save it again.",
    ],
    TABLE_NOT_A_TABLE: [
      "这不是表格文件。请选择 .xlsx、.xls、CSV 或 TSV 文件。",
      "This is not a table. Choose an .xlsx, .xls, CSV or TSV file.",
    ],
    TABLE_EMPTY: ["文件或所选工作表中没有内容。", "There is nothing in the file, or in the chosen sheet."],
    TABLE_ENCODING: [
      "第 {line} 行有无法识别的字符。请另存为 UTF-8 或 GB18030 编码。",
      "Line {line} has characters that cannot be read. Save the file as UTF-8 or GB18030.",
    ],
    TABLE_QUOTES: [
      "第 {line} 行的引号不成对，请补上或删去。",
      "The quotation marks on line {line} do not pair up. Add or remove one.",
    ],
    TABLE_LINE_TOO_LONG: [
      "第 {line} 行超过 {max, number} 个字符，请核对文件。",
      "Line {line} is over {max, number} characters long. Check the file.",
    ],
  },
  fields: {
    TABLE_NO_ROWS: ["表头下面没有数据。", "There are no rows under the headings."],
    SHEET_AMBIGUOUS: [
      "多个工作表都有这样的表格（{names}），请选择一个。",
      "Several sheets hold such a table ({names}). Choose one.",
    ],
    COLUMN_MISSING: [
      "没有找到“{name}”列。请添加该列，或指明是哪一列。",
      "No column “{name}” was found. Add it, or say which it is.",
    ],
    COLUMN_TWICE: ["此列与“{other}”列含义相同，请只保留一列。", "This column and “{other}” mean the same. Keep one."],
    COLUMN_UNIT: ["无法识别此列的单位。请改用元或万元。", "This column’s unit is not known. Use 元 or 万元."],
    ROW_SHIFTED: [
      "此行的单元格比表头多。含逗号的金额或文字须加英文双引号。",
      "This line has more cells than there are headings. Put quotation marks round an amount or text that has a comma.",
    ],
    TOTAL_WRONG: [
      "合计为 {stated}，各行相加却是 {sum}。请核对是否漏行或改过金额。",
      "The total says {stated}, but the rows add up to {sum}. Look for a missing row or a changed amount.",
    ],
    TOTAL_COUNT_WRONG: [
      "合计为 {stated} 笔，实有 {count} 行。请核对是否漏行。",
      "The total counts {stated}, but there are {count} rows. Look for a missing one.",
    ],
    TOTAL_UNREADABLE: [
      "无法读取合计金额，请改正或删去此行。",
      "The total cannot be read. Correct it, or remove the line.",
    ],
    CELL_FAULT: [
      "单元格是错误值或未计算的公式（{text}），请填写实际的值。",
      "The cell holds an error or a formula with no result ({text}). Enter its value.",
    ],
    CELL_GARBLED: ["文字已成乱码，请重新填写。", "Some characters were lost when this was saved. Type it again."],
    CELL_DIGITS_LOST: [
      "Excel 可能已舍去部分数字。请把单元格设为文本后重新填写。",
      "Excel may have dropped some digits. Format the cell as text and type it again.",
    ],
    CELL_ACCOUNT_AS_NUMBER: [
      "账号被存成了数字，开头的 0 和第 15 位之后的数字会丢失。请按原始凭据以文本重新填写。",
      "The account is stored as a number, which loses leading zeros and digits after the 15th. Type it again as text, from the original.",
    ],
    CELL_UNIT: ["金额的单位与表头不一致，请统一。", "The amount’s unit is not the heading’s. Make them agree."],
    CELL_OTHER_CURRENCY: [
      "金额或表头所标的币种不是 {currency}，请核对。",
      "The amount or its heading is marked with a currency other than {currency}. Check it.",
    ],
    CELL_NOT_A_DATE: [
      "无法确定是哪一天。请写明年月日，如 2026-03-03。",
      "This does not say which day it is. Write it in full, like 2026-03-03.",
    ],
    CELL_DATE_AMBIGUOUS: [
      "既可能是 {one}，也可能是 {other}。请按年-月-日填写。",
      "This may be {one} or {other}. Write it as year-month-day.",
    ],
    CELL_OTHER_DAY: ["此时间在 {date}，而不是 {onDate}，请核对。", "This time is on {date}, not {onDate}. Check it."],
  },
} satisfies Messages;
