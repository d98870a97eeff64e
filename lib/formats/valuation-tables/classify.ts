import type { AssetClass } from "@/lib/domain/agreements/limits/vocabulary";
import { ALL_INVESTMENTS } from "./account-code";
import type { Node } from "./account-tree";

/** Besides holdings, the books have reserves and receivables, what is owed, and rows that only cancel others. */
export type Kind = AssetClass | "reserve" | "receivable" | "payable" | "offset";

export type Patterns<Value> = readonly (readonly [Value, RegExp])[];

export const firstMatch = <Value>(patterns: Patterns<Value>, text: string): Value | undefined =>
  patterns.find(([, pattern]) => pattern.test(text))?.[0];

/** By the first four digits, which are the industry's. */
const ACCOUNTS: Patterns<Kind> = [
  ["reserve", /1021|1031/],
  ["stock", /1102/],
  ["bond", /1103/],
  ["abs", /1104/],
  ["fund", /1105/],
  ["warrant", /1106/],
  ["reverse-repo", /1202/],
  ["receivable", /1203|1204|1207|1221|3003/],
  ["borrowing", /2001/],
  ["repo", /2202/],
  ["payable", /^2[23]/],
];

const INVESTMENTS: Patterns<AssetClass> = [
  ["abs", /资产支持|ABS/],
  ["fund", /基金|ETF|LOF/],
  ["bond", /债|票据|同业存单/],
  ["warrant", /权证/],
  ["stock", /股票|[AH港]股|存托凭证/],
];

const DERIVATIVES: Patterns<AssetClass> = [
  ["otc-derivative", /场外|互换|掉期|远期/],
  ["option", /期权/],
  ["warrant", /权证/],
  ["future", /期货/],
];

const TIME_DEPOSIT = /定期|定存|协议存款|通知存款|结构性|大额存单/;

function kindOfMoney({ levels: [, kind], path, name }: Node): Kind {
  const names = [...path.slice(1), name].join(" ");
  if (TIME_DEPOSIT.test(names)) return "deposit";
  return kind === undefined || kind === "01" || names.includes("活期") ? "cash" : "deposit";
}

function kindOfDerivative({ levels, path, name, security = "", suffix, component, quantity }: Node): Kind {
  const named = firstMatch(DERIVATIVES, [...path.slice(1), name].join(" ")) ?? firstMatch(DERIVATIVES, path[0] ?? "");
  const kind = named ?? (/^[A-Z]{1,2}\d{3,4}$/.test(security) || suffix === "CFX" ? "future" : "other");
  // Component 02 is the offset, unless a firm numbers the two sides there.
  const isSide = quantity !== null && /[买卖]方|[多空]头/.test(path[2] ?? "");
  const cancels = component === "gain" || (levels[2] === "02" && !isSide);
  return component === "offset" || (kind === "future" && cancels) ? "offset" : kind;
}

function kindOfAccount(node: Node): Kind {
  const [account = ""] = node.levels;
  if (account === "1002") return kindOfMoney(node);
  if (/3102|3199/.test(account)) return kindOfDerivative(node);
  if (account !== ALL_INVESTMENTS && !/111[2-4]/.test(account)) return firstMatch(ACCOUNTS, account) ?? "other";
  return node.path.map((name) => firstMatch(INVESTMENTS, name)).find(Boolean) ?? "other";
}

/** What a lowest row is. One that cannot be told is `other`. */
export function kindOf(node: Node): Kind {
  const { levels, path, name, component } = node;
  const [kind, names] = [kindOfAccount(node), path.join(" ")];
  if (component === "interest") return levels[0]?.startsWith("2") ? "payable" : "receivable";
  if (kind === "receivable" && levels[0] !== "1207" && /在途.*(?:申购|基金)|(?:申购|基金).*在途/.test(names + name))
    return "purchase-in-transit";
  if (kind === "stock" && /存托凭证|CDR/.test(names)) return "dr";
  const isNcd =
    /同业存单|CD\d{3}/.test(names + name) || (levels.join("").startsWith("110354") && !/债$/.test(path[1] ?? ""));
  return kind === "bond" && isNcd ? "ncd" : kind;
}
