import type { Messages } from "@/lib/i18n/types";

export const imports = {
  imports: {
    open: ["导入", "Import"],
    title: ["导入划款指令", "Import instructions"],
    description: [
      "先预览并检查每一行，再生成草稿。重复导入不会重复生成。",
      "Every row is shown and checked before it becomes a draft. Importing it again makes no second one.",
    ],
    template: ["划款指令导入模板", "Instructions template"],
    getTemplate: ["下载模板", "Download the template"],
    another: ["换一个文件", "Another file"],
    payerAccount: ["付款账号", "Payer account"],
    guide: {
      title: ["填写说明", "What the table needs"],
      required: ["必填列", "Required"],
      requiredText: [
        "基金代码、业务类型、支付日期、金额、收款户名、收款账号、收款开户行、款项事由；人民币另需大额支付号，外币另需 SWIFT 代码。",
        "Fund code, type, payment date, amount, payee’s name, account and bank, and purpose; a bank code for CNY, or a BIC for other currencies.",
      ],
      attachmentsText: [
        "读入表格后，把成交单等文件或整个 zip 拖到页面上。文件名带有成交编号或指令编号的会自动附上。",
        "Once the table is read, drop tickets or a zip of them on the page. Each goes to the trade or instruction number in its name.",
      ],
      own: ["自有表格", "Your own tables"],
      ownText: [
        "可直接导入：常见列名自动识别，列序不限，标题行、合计行和“万元”列均可。账号须为文本格式。",
        "Import them as they are: usual headings are recognised in any order, with titles, totals and 万元 columns. Accounts must be text.",
      ],
    },
    amountIn: ["金额（{unit, select, 分 {分} other {{unit}元}}）", "Amount, in {unit}"],
    totals: {
      agree: [
        "各行相加与第 {line} 行的合计 {stated} 一致。",
        "The rows add up to the total of {stated} on line {line}.",
      ],
      unchecked: [
        "文件的合计（第 {line} 行，{stated}）尚未核对：有金额还读不出来。",
        "The file’s total ({stated}, line {line}) is not checked yet: some amount cannot be read.",
      ],
      differ: [
        "第 {line} 行的合计为 {stated}，各行相加却是 {sum}。请核对是否漏行或金额有误。",
        "The total on line {line} is {stated}, but the rows add up to {sum}. Look for a missing row or a wrong amount.",
      ],
      accept: ["差额是我在本页有意修改的，以修改后的金额为准", "I changed the amounts here on purpose, and they stand"],
      blocked: ["合计不符，暂不能生成草稿", "No drafts while the total differs"],
    },
    states: {
      all: ["全部", "All"],
      checking: ["检查中", "Checking"],
      refused: ["须修改", "To correct"],
      flagged: ["有提示", "With findings"],
      ready: ["可导入", "Ready"],
      earlier: ["此前已有", "Exists already"],
      created: ["已生成", "Created"],
    },
    rows: ["文件中的指令", "The file’s instructions"],
    show: ["按结果筛选", "Show by result"],
    line: ["第 {line} 行", "Line {line}"],
    cell: ["第 {line} 行 {column}", "Line {line}, {column}"],
    editHint: ["点击单元格即可修改，按 Enter 确认。", "Click a cell to correct it, and press Enter."],
    allColumns: ["显示全部列", "Show every column"],
    page: ["第 {page} / {pages} 页", "Page {page} of {pages}"],
    previous: ["上一页", "Previous"],
    next: ["下一页", "Next"],
    checking: ["正在检查 {done, number} / {total, number} 行", "Checking: {done, number} of {total, number} rows"],
    creating: ["正在生成草稿 {done, number} / {total, number}", "Creating drafts: {done, number} of {total, number}"],
    retry: ["继续检查", "Go on checking"],
    create: ["生成 {count, number} 笔草稿", "Create drafts: {count, number}"],
    createAny: ["生成草稿", "Create drafts"],
    leftOut: ["{count, number} 行须修改，暂不导入", "Left out until corrected: {count, number}"],
    blocked: ["请先处理上面的问题。", "Deal with the problems above first."],
    created: ["已生成 {count, number} 笔草稿", "Drafts created: {count, number}"],
    nothingNew: ["这些指令此前都已有，不会重复生成。", "All of these exist already, and none is made again."],
    toSubmit: ["去批量提交", "Submit them as a batch"],
  },
  events: {
    import_mapping: ["保存导入列对应关系", "Import columns saved"],
  },
  checks: {
    IMPORT_ROW_REPEATED: [
      "文件中另有一行与此行完全相同，两行都会导入。",
      "Another row of the file is exactly the same. Both will be imported.",
    ],
    BEYOND_CNAPS: [
      "共 {length} 个字符，大额支付系统最多传送 {max} 个，跨行付款可能被截断或退回。",
      "This has {length} characters and CNAPS carries {max}, so a payment to another bank may be cut short or returned.",
    ],
    IMPORT_ACCOUNT_ROUND: [
      "账号第 15 位之后全是 0，可能被 Excel 改写过，请与原始凭据核对。",
      "The account has only zeros after its 15th digit, as when Excel has rounded it. Compare it with the original.",
    ],
  },
  fields: {
    IMPORT_FUND_UNKNOWN: [
      "本机构没有运作中的基金“{value}”，请核对代码。",
      "Your organisation has no open fund “{value}”. Check the code.",
    ],
    IMPORT_NUMBER_TWICE: [
      "指令编号与第 {line} 行相同，请修改或删去一行。",
      "Line {line} has the same number. Change it, or remove one row.",
    ],
    IMPORT_OTHER_PAYER: [
      "这不是该基金的 {currency} 托管账户，请核对基金和付款账号。",
      "This is not the fund’s {currency} account. Check the fund and the account.",
    ],
    IMPORT_ROW_TWICE: ["同一行在本次请求中出现了两次。", "This row is in the request twice."],
  },
} satisfies Messages;
