/** In order: the legal form at the end of a name, and what the trade writes in its place. */
const SHORTER: readonly [RegExp, string][] = [
  [/交易型开放式(指数)?(证券投资基金|基金)?/, "ETF"],
  [/基金中基金([(（]FOF[)）])?/, "FOF"],
  [/货币市场(证券投资)?基金/, "货币"],
  [/(开放式)?(证券投资基金|基金(?=$|[(（]))/, ""],
  [/(混合|债券|股票|指数|增强|货币)型/g, "$1"],
];

/** A fund as people speak of it: 示例成长精选混合 for 示例成长精选混合型证券投资基金. */
export function shortNameOf({ name }: { name: string }): string {
  const short = SHORTER.reduce((text, [form, shorter]) => text.replace(form, shorter), name).trim();
  return short.length >= 2 ? short : name;
}

/** How a reminder or a narrow column names a fund. The code tells apart two that shorten alike. */
export const shortTitleOf = (fund: { code: string; name: string }): string =>
  `${shortNameOf(fund)} ${fund.code}`.trim();
