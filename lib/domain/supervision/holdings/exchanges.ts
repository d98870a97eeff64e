import type { Facts } from "@/lib/domain/agreements/limits/vocabulary";

/** By a code's ending or a market's name. Stock Connect comes first, since its names mention Shanghai or Shenzhen. */
const EXCHANGES: [exchange: string, names: RegExp][] = [
  ["HK", /^(?:HK|HG|HS|HKEX)$|港股|港交所|联交所|香港(?!互认)|[沪深]港通/],
  ["CFX", /^(?:CFX|CFE|CFFEX)$|中金所/],
  ["SHF", /^SHFE?$|上期所|上海期货/],
  ["DCE", /^DCE$|大商所/],
  ["CZC", /^CZCE?$|郑商所/],
  ["IB", /^(?:IB|YH|CIBM)$|银行间/],
  ["OTC", /^(?:OTC|OF)$|场外/],
  ["SH", /^(?:SH|SS|SSE)$|上交所|上海(?!黄金|清算)|沪[市A]|科创板/],
  ["SZ", /^(?:SZ|SZSE)$|深交所|深圳|深[市A]|创业板/],
  ["BJ", /^(?:BJ|BSE)$|北交所|北京证券/],
];

export const exchangeNamed = (text: string): string | undefined => EXCHANGES.find(([, names]) => names.test(text))?.[0];

/** What follows from where something is traded. A Hong Kong share may be held through Stock Connect or abroad. */
export function factsOfExchange(exchange: string | undefined, said: string): Facts {
  const market = /境外|海外/.test(said) || exchange === "US" ? { market: "overseas" } : {};
  if (exchange === "OTC") return { ...market, venue: "otc" };
  if (exchange === "IB") return { market: "domestic", venue: "interbank" };
  if (exchange === "HK")
    return { ...(/港股通|[沪深]港通|\bH[GS]\b/.test(said) ? { market: "hk-connect" } : market), venue: "exchange" };
  return exchange && exchangeNamed(exchange) ? { market: "domestic", venue: "exchange" } : market;
}

const UNDERLYINGS: [underlying: string, names: RegExp][] = [
  ["index", /^(?:I[FHCMO]|[HM]O)\d{4}|股指/],
  ["treasury", /^T[FSL]?\d{4}|国债/],
  ["commodity", /商品|上期所|大商所|郑商所|广期所/],
  ["stock", /个股|股票期权/],
];

export const underlyingOf = (code: string, said: string): string | undefined =>
  UNDERLYINGS.find(([, names]) => names.test(`${code} ${said}`))?.[0];
