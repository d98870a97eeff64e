import type { AssetClass, Facts } from "@/lib/domain/agreements/limits/vocabulary";
import { exchangeNamed, factsOfExchange, underlyingOf } from "@/lib/domain/supervision/holdings/exchanges";
import { textOf } from "@/lib/formats/tables";
import { isPlaceholder } from "@/lib/formats/tables/cells";
import type { Node } from "./account-tree";
import { firstMatch, type Patterns } from "./classify";

/* What a row and its accounts' names say of a holding. What they do not say is left unknown. */

/** The level under 1102, for a table whose names are silent. */
const STOCK_MARKETS: Patterns<string> = [
  ["SH", /^(?:01|C1)$/],
  ["SZ", /^(?:31|33|34)$/],
  ["港股通", /^(?:81|08|65)$/],
];

const BOND_TYPES: Patterns<string> = [
  ["local-government", /地方(?:政府)?债/],
  ["central-bank", /央行票据|央票/],
  ["policy-bank", /(?<!非)政策性/],
  ["convertible", /可转|可交换/],
  ["sme-private", /中小企业私募/],
  ["treasury", /国债/],
  ["credit", /企业债|公司债|短期融资|短融|中期票据|中票|次级债/],
];
const LOCKED_UP: Patterns<boolean> = [
  [true, /(?<![无非])限售|流通受限|非公开|定向增发|锁定|未上市/],
  [false, /已上市|[无非]限售/],
];
const SUSPENDED: Patterns<boolean> = [
  [false, /^0?$|正常|未停牌|复牌|^否$/],
  [true, /停牌|暂停|^是$/],
];
const PLEDGED: Patterns<boolean> = [
  [true, /质押/],
  [false, /买断/],
];
const COMMODITIES: Patterns<string> = [
  ["precious-metal", /黄金|白银|贵金属/],
  ["commodity", /./],
];

function bankIn(names: string[]): string | undefined {
  const words = names.join(" ").split(/银行存款|[活定]期|协[议定]|通知|存款|存放|\P{Script=Han}/u);
  const banks = words.map((word) => /^.{2,}?银行(?:股份有限公司)?/.exec(word)?.[0]);
  return banks.findLast((bank) => bank && !/^(?:托管|商业|其他|境[内外]|开户)银行/.test(bank));
}

function suspensionOf({ row }: Node): boolean | undefined {
  const cell = row.cell("suspension") ?? "";
  return row.heading("suspension") && firstMatch(SUSPENDED, isPlaceholder(cell) ? "" : textOf(cell));
}

function sideOf({ value, quantity }: Node, names: string): string {
  return value < 0n || quantity?.startsWith("-") || /卖方|空头|义务/.test(names) ? "short" : "long";
}

function factsOfClass(node: Node, kind: AssetClass, names: string): Facts {
  switch (kind) {
    case "cash":
    case "deposit":
      return { bank: bankIn([...node.path, node.name]) };
    case "stock":
    case "dr":
      return {
        suspended: suspensionOf(node),
        lockedUp: firstMatch(LOCKED_UP, names),
        privatePlacement: /非公开|定向增发/.test(names) || undefined,
      };
    case "fund":
      return { lockedUp: firstMatch(LOCKED_UP, names) };
    case "bond":
      return { bondType: firstMatch(BOND_TYPES, names) };
    case "repo":
    case "reverse-repo":
      return { pledged: firstMatch(PLEDGED, names + node.name) };
    case "future":
    case "option":
      return { side: sideOf(node, names), underlying: underlyingOf(node.security ?? "", names) };
    default:
      return { assetType: node.levels[0] === "1107" ? firstMatch(COMMODITIES, names + node.name) : undefined };
  }
}

export function factsShown(node: Node, kind: AssetClass): { exchange?: string; facts: Facts } {
  const { levels, suffix, path, security = "" } = node;
  const names = path.join(" ");
  const byNumber = levels[0] === "1102" ? firstMatch(STOCK_MARKETS, levels[1] ?? "") : undefined;
  const isHongKong = kind === "stock" && /^H\d{5}$/.test(security);
  const said = [
    suffix,
    isHongKong ? "HK" : undefined,
    kind === "cash" || kind === "deposit" ? undefined : names,
    byNumber,
  ];
  const [exchange] = said.flatMap((text) => exchangeNamed(text ?? "") ?? (text === suffix && suffix ? suffix : []));
  const facts = { ...factsOfExchange(exchange, said.join(" ")), ...factsOfClass(node, kind, names) };
  return { exchange, facts: Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)) };
}
