import type { Messages } from "@/lib/i18n/types";

export const rules = {
  refusals: {
    CALENDAR_YEAR_UNKNOWN: [
      "日历中还没有 {year} 年的节假日安排。请改选日期，或请系统运维人员载入 {year} 年日历。",
      "The calendar has no holidays for {year} yet. Choose another date, or ask the operator to load {year}.",
    ],
    NOT_A_WORKING_DAY: [
      "{date} 不是{kind, select, bank {银行工作日} other {交易日}}，请改选一个工作日。",
      "{date} is not {kind, select, bank {a bank working day} other {a trading day}}. Choose a working day.",
    ],
    ARRIVAL_AFTER_CUTOFF: [
      "到账时间不能晚于托管行的划款截止时间 {cutoff}。请提前到账时间，或改到下一个工作日。",
      "The arrival time cannot be after the custodian’s cut-off at {cutoff}. Choose an earlier time or the next working day.",
    ],
  },
  fields: {
    AMOUNT_REQUIRED: ["请填写金额。", "Enter an amount."],
    AMOUNT_MALFORMED: [
      "请只用数字填写金额，如 1,234.50，不要带“万”等单位或其他币种的符号。",
      "Write the amount in figures only, such as 1,234.50, with no unit or other currency’s sign.",
    ],
    AMOUNT_SEPARATORS: [
      "逗号或小数点的位置不对。请写成 1,234.50 或 1234.50。",
      "A comma or point is misplaced. Write 1,234.50 or 1234.50.",
    ],
    AMOUNT_DECIMALS: [
      "{decimals, plural, =0 {{currency} 金额没有小数} other {{currency} 金额最多 # 位小数}}，请核对后重填；系统不会代为舍入。",
      "{decimals, plural, =0 {{currency} amounts have no decimals} other {{currency} amounts have at most # decimals}}. Check the figure; it is never rounded for you.",
    ],
    AMOUNT_ZERO: ["请填写大于零的金额。", "Enter an amount above zero."],
    AMOUNT_NEGATIVE: [
      "金额不能为负数，请核对后去掉负号。",
      "The amount cannot be negative. Check it and remove the minus sign.",
    ],
    AMOUNT_TOO_LARGE: [
      "金额不能超过 {max}，请核对位数。",
      "The amount cannot exceed {max}. Check the number of digits.",
    ],
    CAPITALS_CURRENCY: [
      "大写金额须以“{name}”开头，请补上或核对币种。",
      "The capitals must begin with “{name}”. Add it, or check the currency.",
    ],
    CAPITALS_SPACE: [
      "大写金额须紧接币种名称书写，请去掉其中的空格。",
      "The capitals must follow the currency’s name with no gaps. Remove the spaces.",
    ],
    CAPITALS_CHARACTER: [
      "大写金额中不能用“{character}”。请用零壹贰叁肆伍陆柒捌玖、拾佰仟万亿、元角分整。",
      "“{character}” is not allowed in capitals. Use 零壹贰叁肆伍陆柒捌玖, 拾佰仟万亿 and 元角分整.",
    ],
    CAPITALS_ENDING: [
      "到“元”为止的金额须写“整”，有“分”的不写。请修改结尾。",
      "An amount ending in 元 takes 整, and one ending in 分 does not. Correct the ending.",
    ],
    CAPITALS_MALFORMED: [
      "大写金额不符合书写规范。请核对“零”和各级单位，或留空由系统生成。",
      "These capitals are not a legal spelling. Check each 零 and unit, or leave them blank to have them written for you.",
    ],
    BANK_CODE_MALFORMED: [
      "大额支付号是 12 位数字，请核对位数。",
      "A bank code (大额支付号) is 12 digits. Check its length.",
    ],
    BANK_CODE_CHECK_DIGIT: [
      "大额支付号的校验位不符，其中有数字抄错。请向收款方核对。",
      "The bank code fails its check digit, so a digit is wrong. Check it with the payee.",
    ],
    ACCOUNT_MALFORMED: [
      "账号由数字组成，可带英文字母。请核对并去掉其他字符。",
      "An account number is digits, sometimes with letters. Check it and remove anything else.",
    ],
    ACCOUNT_LENGTH: [
      "账号应为 {min} 至 {max} 位，请核对位数。",
      "An account number has {min} to {max} characters. Check its length.",
    ],
    ACCOUNT_SCIENTIFIC: [
      "账号已被表格软件改成科学计数法，末几位可能已丢失。请对照原始资料重新录入。",
      "A spreadsheet turned this account number into scientific notation, and its last digits may be lost. Retype it from the source.",
    ],
    IBAN_CHECK_DIGITS: [
      "IBAN 的校验位不符，其中有字符抄错。请向收款方核对。",
      "The IBAN fails its check digits, so a character is wrong. Check it with the payee.",
    ],
    BIC_MALFORMED: [
      "BIC（SWIFT 代码）为 8 位或 11 位，如 BKCHCNBJ，请核对。",
      "A BIC has 8 or 11 characters, such as BKCHCNBJ. Check it.",
    ],
    HOURS_OUT_OF_ORDER: [
      "请按先后顺序填写工作时段：每段的开始早于结束，且互不重叠。",
      "List the working hours in order, each starting before it ends and none overlapping.",
    ],
    DATES_OUT_OF_ORDER: ["请按日期先后排列，同一天只填一次。", "List the dates in order, each only once."],
    RATE_MALFORMED: [
      "请填写 0 到 1 之间的小数，最多 8 位，如 0.015 表示 1.5%。",
      "Enter a fraction from 0 to 1 with up to 8 decimals: 0.015 is 1.5%.",
    ],
    FEE_REPEATED: [
      "同一份额类别的同一种费用只能列一次，请删去重复项。",
      "A fee can be listed only once for a share class. Remove the repeat.",
    ],
    SHARE_CLASS_MALFORMED: [
      "份额类别请用一个大写字母表示，如 C。",
      "Name a share class by one capital letter, such as C.",
    ],
    SHARE_CLASS_UNKNOWN: [
      "本基金没有这个份额类别，请先在估值条款中添加。",
      "The fund has no such share class. Add it under valuation first.",
    ],
  },
  currencies: {
    CNY: ["人民币", "Renminbi"],
    USD: ["美元", "US dollar"],
    HKD: ["港币", "Hong Kong dollar"],
    EUR: ["欧元", "Euro"],
    GBP: ["英镑", "Pound sterling"],
    JPY: ["日元", "Japanese yen"],
    AUD: ["澳大利亚元", "Australian dollar"],
    CAD: ["加拿大元", "Canadian dollar"],
    CHF: ["瑞士法郎", "Swiss franc"],
    SGD: ["新加坡元", "Singapore dollar"],
    NZD: ["新西兰元", "New Zealand dollar"],
    MOP: ["澳门元", "Macao pataca"],
    KRW: ["韩元", "Korean won"],
    KWD: ["科威特第纳尔", "Kuwaiti dinar"],
  },
  presets: {
    "abc-fof": ["农业银行 · 基金中基金", "Agricultural Bank · fund of funds"],
    "icbc-hybrid": ["工商银行 · 混合型", "ICBC · hybrid fund"],
    "cmb-fof": ["招商银行 · 基金中基金", "China Merchants Bank · fund of funds"],
    "boc-hybrid": ["中国银行 · 混合型", "Bank of China · hybrid fund"],
    "cmb-qdii": ["招商银行 · QDII 联接基金", "China Merchants Bank · QDII feeder"],
  },
} satisfies Messages;
