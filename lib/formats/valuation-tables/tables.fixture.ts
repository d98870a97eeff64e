import { utils, write } from "@e965/xlsx";
import { yuan } from "@/lib/domain/platform/money/money";

export type Cells = (string | number)[][];

export const LAYOUTS = ["plain", "dotted", "hyphenated", "deeper"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** An investment's accounts, by the level under the industry's. */
export const MARKETS = {
  shanghai: { account: "1102", title: "股票投资", level: "01", name: "上交所A股", exchange: "SH", class: "stock" },
  shenzhen: { account: "1102", title: "股票投资", level: "31", name: "深交所A股", exchange: "SZ", class: "stock" },
  star: { account: "1102", title: "股票投资", level: "C1", name: "科创板", exchange: "SH", class: "stock" },
  treasury: { account: "1103", title: "债券投资", level: "11", name: "上交所国债", exchange: "SH", class: "bond" },
  ncd: { account: "1103", title: "债券投资", level: "54", name: "银行间同业存单", exchange: "IB", class: "ncd" },
  otc: { account: "1105", title: "基金投资", level: "03", name: "场外基金", exchange: "OTC", class: "fund" },
} as const;

export interface Position {
  market: keyof typeof MARKETS;
  code: string;
  quantity: number;
  /** In fen, as are all amounts here. */
  value: bigint;
  gain: bigint;
}

export interface Portfolio {
  title?: string;
  date?: string;
  cash: bigint;
  fee: bigint;
  positions: Position[];
}

interface Line {
  levels: string[];
  name: string;
  value: bigint;
  position?: Position;
}

const sum = (amounts: bigint[]): bigint => amounts.reduce((total, one) => total + one, 0n);

function linesOf({ cash, fee, positions }: Portfolio, isDeeper: boolean): Line[] {
  const lines = new Map<string, Line>();
  function post(levels: string[], name: string, value: bigint): void {
    lines.set(levels.join(), { levels, name, value: value + (lines.get(levels.join())?.value ?? 0n) });
  }
  post(["1002"], "银行存款", cash);
  post(["1002", "01"], "活期存款", cash);
  for (const position of positions) {
    const { account, title, level, name } = MARKETS[position.market];
    const top = isDeeper ? ["1101", account.slice(2)] : [account];
    if (isDeeper) post(["1101"], "交易性金融资产", position.value);
    post(top, title, position.value);
    post([...top, level], name, position.value);
    for (const [component, word, value] of [
      ["01", "成本", position.value],
      ["99", "估值增值", position.gain],
    ] as const) {
      const levels = [...top, level, component];
      post(levels, `${name}_${word}`, value);
      lines.set([...levels, position.code].join(), { levels, name: `证券${position.code}`, value, position });
    }
  }
  post(["2206"], "应付管理人报酬", fee);
  return [...lines].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, line]) => line);
}

function codeOf({ levels, position }: Line, layout: Layout): string {
  const separator = { dotted: ".", hyphenated: "-" }[layout as string] ?? "";
  const suffix = position && separator ? ` ${MARKETS[position.market].exchange}` : "";
  return [...levels, ...(position ? [position.code] : [])].join(separator) + suffix;
}

/** A portfolio as an accounting system would print it. */
export function tableOf(portfolio: Portfolio, layout: Layout = "plain"): Cells {
  const { title = "示例一号", date = "2026-03-02", cash, fee, positions } = portfolio;
  const [total, isDotted] = [cash + sum(positions.map(({ value }) => value)), layout === "dotted"];
  function row(code: string, name: string, quantity: number | "", value: bigint): Cells[number] {
    const amount = Number(yuan(value));
    return isDotted ? [code, name, quantity, 7, 7, 7, amount, 0.01] : [code, name, quantity, 7, amount, 1];
  }
  const places = "十亿千百十万千百十元角分";
  const heading = isDotted
    ? [
        ["科目代码", "科目名称", "数量", "成本", "", "市值", "", "市值占比"],
        ["", "", "", "原币", "本币", "原币", "本币", ""],
        ["", "", "", places, places, places, places, ""],
      ]
    : [["科目代码", "科目名称", "数量", "成本", "市值", "市值占净值%"]];
  const labels = isDotted ? ["资产合计", "负债合计", "资产净值"] : ["资产类合计:", "负债类合计：", "基金资产净值:"];
  return [
    [`示例基金___${title}___专用表`],
    [isDotted ? `日期：${date}` : `估值日期：${date.replaceAll("-", "")}`],
    ...heading,
    ...linesOf(portfolio, layout === "deeper").map((line) =>
      row(
        codeOf(line, layout),
        line.name,
        line.position && line.levels.at(-1) === "01" ? line.position.quantity : "",
        line.value,
      ),
    ),
    row("实收资本", " ", 1_000_000, 100_000_000n),
    ...[total, fee, total - fee].map((value, at) => row(labels[at] ?? "", "", "", value)),
  ];
}

export const csvOf = (cells: Cells): Buffer =>
  Buffer.from(utils.sheet_to_csv(utils.aoa_to_sheet(cells), { rawNumbers: true }));

export function workbookOf(sheets: Record<string, Cells>, bookType: "xlsx" | "xls" = "xlsx"): Buffer {
  const book = utils.book_new();
  for (const [name, cells] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name);
  return write(book, { type: "buffer", bookType, bookSST: true }) as Buffer;
}

export const SMALL: Portfolio = {
  cash: 20_000_000n,
  fee: 100_000n,
  positions: [
    { market: "shanghai", code: "600001", quantity: 50_000, value: 60_000_000n, gain: 1_234_500n },
    { market: "treasury", code: "019001", quantity: 4000, value: 40_100_000n, gain: -5000n },
  ],
};
