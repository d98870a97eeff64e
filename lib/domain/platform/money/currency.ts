export const CURRENCIES = [
  "CNY",
  "USD",
  "HKD",
  "EUR",
  "GBP",
  "JPY",
  "AUD",
  "CAD",
  "CHF",
  "SGD",
  "NZD",
  "MOP",
  "KRW",
  "KWD",
] as const;
export type Currency = (typeof CURRENCIES)[number];

interface CurrencyFacts {
  /** ISO 4217 minor unit. */
  decimals: 0 | 2 | 3;
  /** What stands in front of an amount in capitals: the first is written, all are read. */
  names: readonly [string, ...string[]];
  /** What people put in front of figures, longest first. */
  symbols: readonly string[];
}

const FACTS: Record<Currency, CurrencyFacts> = {
  CNY: { decimals: 2, names: ["人民币", "人民幣"], symbols: ["RMB", "¥", "￥"] },
  USD: { decimals: 2, names: ["美元"], symbols: ["US$", "$"] },
  HKD: { decimals: 2, names: ["港币", "港元", "港幣"], symbols: ["HK$", "$"] },
  EUR: { decimals: 2, names: ["欧元"], symbols: ["€"] },
  GBP: { decimals: 2, names: ["英镑"], symbols: ["£", "￡"] },
  JPY: { decimals: 0, names: ["日元"], symbols: ["JP¥", "¥", "￥"] },
  AUD: { decimals: 2, names: ["澳大利亚元"], symbols: ["A$", "$"] },
  CAD: { decimals: 2, names: ["加拿大元", "加元"], symbols: ["C$", "$"] },
  CHF: { decimals: 2, names: ["瑞士法郎"], symbols: [] },
  SGD: { decimals: 2, names: ["新加坡元"], symbols: ["S$", "$"] },
  NZD: { decimals: 2, names: ["新西兰元"], symbols: ["NZ$", "$"] },
  MOP: { decimals: 2, names: ["澳门元"], symbols: ["MOP$"] },
  KRW: { decimals: 0, names: ["韩元"], symbols: ["₩"] },
  KWD: { decimals: 3, names: ["科威特第纳尔"], symbols: [] },
};

export const isCurrency = (text: string): text is Currency => Object.hasOwn(FACTS, text);
export const decimalsOf = (currency: Currency): number => FACTS[currency].decimals;
export const chineseNamesOf = (currency: Currency): CurrencyFacts["names"] => FACTS[currency].names;
export const symbolsOf = (currency: Currency): readonly string[] => FACTS[currency].symbols;
