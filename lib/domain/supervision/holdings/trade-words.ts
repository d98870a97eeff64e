import type { AssetClass, TradeAction } from "@/lib/domain/agreements/limits/vocabulary";

/* The words of a table of trades. */

export const TRADE_FIELDS = [
  ...["fundCode", "date", "code", "name", "exchange", "class", "action", "effect", "quantity", "value"],
  ...["reference", "counterparty", "method", "maturity"],
] as const;
export type TradeField = (typeof TRADE_FIELDS)[number];

export const CLASS_NAMES = {
  stock: ["股票", "A股", "港股", "港股通", "新股"],
  dr: ["存托凭证", "CDR"],
  bond: [
    "债券",
    "国债",
    "地方政府债",
    "金融债",
    "政策性金融债",
    "企业债",
    "公司债",
    "可转债",
    "中期票据",
    "短期融资券",
  ],
  ncd: ["同业存单"],
  abs: ["资产支持证券"],
  fund: ["基金", "开放式基金", "封闭式基金", "ETF", "LOF"],
  repo: ["正回购", "卖出回购", "融资回购"],
  "reverse-repo": ["逆回购", "买入返售", "融券回购"],
  deposit: ["存款", "定期存款", "协议存款"],
  future: ["期货", "股指期货", "国债期货", "商品期货", "futures"],
  option: ["期权", "股票期权", "股指期权"],
  warrant: ["权证"],
  "otc-derivative": ["场外衍生品"],
  "securities-loan": ["证券出借", "转融通"],
  borrowing: ["借款"],
  other: ["其他"],
} satisfies Partial<Record<AssetClass, string[]>>;

export const DIRECTION_NAMES = {
  buy: ["买入", "买", "B", "证券买入", "申购", "认购"],
  sell: ["卖出", "卖", "S", "证券卖出", "赎回"],
  "buy-open": ["买入开仓", "买开"],
  "sell-open": ["卖出开仓", "卖开"],
  "buy-close": ["买入平仓", "买平"],
  "sell-close": ["卖出平仓", "卖平"],
  open: ["首期", "存入", "正回购", "逆回购", "融资回购", "融券回购"],
  close: ["到期", "支取", "购回"],
  bid: ["新股申购", "网下申购", "网上申购", "投标"],
  none: ["无交易", "no trades"],
};
type Direction = keyof typeof DIRECTION_NAMES;

export const EFFECT_NAMES = { open: ["开仓", "开"], close: ["平仓", "平", "平今", "平昨"] };

const DEALS: readonly AssetClass[] = [
  "repo",
  "reverse-repo",
  "deposit",
  "borrowing",
  "securities-loan",
  "otc-derivative",
];

export const needsQuantity = (kind: AssetClass): boolean => !DEALS.includes(kind) && kind !== "other";

/** Undefined where the words do not settle it. A contract's side is its position's: selling closes a long one. */
export function actionOf(
  kind: AssetClass,
  direction: Exclude<Direction, "none">,
  effect?: "open" | "close",
): { action: TradeAction; side?: "long" | "short" } | undefined {
  const [way, stated] = direction.split("-") as [TradeAction, typeof effect];
  const isDealing = way === "open" || way === "close";
  const action = (isDealing ? way : stated) ?? effect;
  if (effect && action !== effect) return undefined;
  if (kind === "future" || kind === "option")
    return action && (way === "buy" || way === "sell")
      ? { action, side: (way === "buy") === (action === "open") ? "long" : "short" }
      : undefined;
  if (DEALS.includes(kind)) return action && { action };
  return isDealing || stated ? undefined : { action: way };
}
