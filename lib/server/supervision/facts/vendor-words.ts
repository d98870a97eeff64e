import type { FactName } from "@/lib/domain/agreements/limits/vocabulary";

/* What data vendors' exports call facts and their values, beside Hufu's own labels. */

export const VENDOR_HEADINGS: Partial<Record<FactName, string[]>> = {
  issuer: ["发行人", "发行人名称", "发行人中文名称", "发行主体", "债务主体", "公司中文名称"],
  originator: ["原始权益人", "发起机构"],
  bank: ["存款银行"],
  counterparty: ["交易对手", "对手方"],
  country: ["国家", "国家或地区"],
  venue: ["交易场所", "上市地点", "交易市场"],
  fundType: ["基金类型", "投资类型", "投资类型(一级分类)"],
  bondType: ["债券类型", "债券类别", "Wind债券一级分类"],
  rating: ["评级", "债项评级", "最新债项评级", "信用评级"],
  ratedOn: ["评级日期", "最新债项评级日期"],
  maturity: ["到期日", "到期日期"],
  resetDate: ["下一利率调整日", "下一重定价日"],
  inception: ["成立日", "成立日期", "基金成立日"],
  issueSize: ["发行量", "发行数量", "发行规模", "总股本"],
  lastNetAssets: ["基金规模", "基金资产净值", "最新规模"],
  floatShares: ["流通股本", "流通股合计", "流通A股", "可流通股"],
  depository: ["托管机构", "登记托管机构"],
  illiquid: ["是否流动性受限"],
  government: ["是否政府债券"],
  defaulted: ["是否违约"],
  suspended: ["是否停牌"],
  lockedUp: ["是否限售", "是否流通受限"],
  listed: ["是否上市"],
  breakable: ["是否可提前支取"],
  privatePlacement: ["是否非公开发行", "是否定向增发"],
  custodyLicence: ["是否有托管资格", "托管资格"],
};

const withFund = (...words: string[]): string[] => words.flatMap((word) => [word, `${word}基金`]);

/** By option, or by several joined with +. */
export const VENDOR_CHOICES: Partial<Record<FactName, Record<string, string[]>>> = {
  market: { domestic: ["境内", "A股", "内地"], "hk-connect": ["港股通"], overseas: ["境外", "海外"] },
  venue: {
    exchange: ["交易所", "上海", "深圳", "北京", "上交所", "深交所", "北交所", "上海证券交易所", "深圳证券交易所"],
    interbank: ["银行间", "银行间市场"],
    otc: ["场外"],
  },
  fundType: {
    equity: withFund("股票型", "普通股票型"),
    hybrid: withFund("混合型", "偏股混合型", "偏债混合型", "平衡混合型", "灵活配置型"),
    bond: withFund("债券型", "中长期纯债型", "短期纯债型", "混合债券型一级", "混合债券型二级"),
    money: withFund("货币型", "货币市场型"),
    commodity: withFund("商品型"),
    index: withFund("指数型"),
    "equity+index": withFund("被动指数型", "增强指数型"),
    "bond+index": withFund("被动指数型债券", "增强指数型债券"),
    qdii: withFund("国际(QDII)", "QDII"),
    reit: withFund("REITs"),
    fof: withFund("FOF"),
    feeder: withFund("ETF联接"),
    complex: withFund("分级"),
  },
  bondType: {
    treasury: ["国债"],
    "local-government": ["地方政府债", "地方债"],
    "central-bank": ["央行票据", "央票"],
    "policy-bank": ["政策银行债", "政策性金融债", "政金债"],
    credit: ["信用债", "企业债", "公司债", "中期票据", "短期融资券", "超短期融资券", "商业银行债", "定向工具"],
    convertible: ["可转债", "可交换债"],
    "sme-private": ["中小企业私募债"],
  },
  depository: { CSDC: ["中国结算", "中证登"], CCDC: ["中债登", "中央结算公司"], SHCH: ["上清所", "上海清算所"] },
};
