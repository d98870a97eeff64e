export interface KnownBank {
  /** What it is called in a message, then other ways to write it, in full. */
  names: [string, ...string[]];
  /** As in 工行北京分行. Two characters turn up inside other names, so these count only at the start. */
  short?: string;
  /** How its name begins in Latin letters. */
  latin?: string[];
  /** The first three digits of its 大额支付号: today's, then any that older branches still have. */
  codes: string[];
  /** The first four characters of its BICs. */
  bic?: string;
  /** Its offices abroad take yuan through another bank, under that bank's code. */
  foreign?: boolean;
}

const CITY = "313";

/** First digits that a whole kind of bank shares, and that therefore do not say which bank it is. */
export const SHARED_CODES: Record<string, string> = {
  [CITY]: "城市商业银行",
  "314": "农村商业银行",
  "317": "农村合作银行",
  "320": "村镇银行",
  "322": "农村商业银行",
  "323": "民营银行",
  "402": "农村信用社或农村商业银行",
};

const CITY_BANKS =
  "北京 天津 河北 江苏 南京 苏州 杭州 宁波 温州 厦门 江西 齐鲁 青岛 郑州 中原 汉口 长沙 广州 东莞 重庆 成都 贵阳 西安 兰州 大连 盛京 吉林 哈尔滨";

/** The banks that funds mostly pay. One that is not here is never said to be wrong, only not compared. */
export const KNOWN_BANKS: KnownBank[] = [
  {
    names: ["工商银行"],
    short: "工行",
    latin: ["ICBC", "Industrial and Commercial Bank of China"],
    codes: ["102"],
    bic: "ICBK",
  },
  { names: ["农业银行"], short: "农行", latin: ["Agricultural Bank of China"], codes: ["103"], bic: "ABOC" },
  { names: ["中国银行"], short: "中行", latin: ["Bank of China"], codes: ["104"], bic: "BKCH" },
  { names: ["建设银行"], short: "建行", latin: ["China Construction Bank"], codes: ["105"], bic: "PCBC" },
  { names: ["国家开发银行"], short: "国开行", latin: ["China Development Bank"], codes: ["201"], bic: "SDBC" },
  { names: ["进出口银行"], codes: ["202"] },
  { names: ["农业发展银行"], short: "农发行", codes: ["203"] },
  { names: ["交通银行"], short: "交行", latin: ["Bank of Communications"], codes: ["301"], bic: "COMM" },
  { names: ["中信银行"], latin: ["China CITIC Bank"], codes: ["302"], bic: "CIBK" },
  { names: ["光大银行"], latin: ["China Everbright Bank"], codes: ["303"], bic: "EVER" },
  { names: ["华夏银行"], latin: ["Hua Xia Bank", "Huaxia Bank"], codes: ["304"], bic: "HXBK" },
  { names: ["民生银行"], latin: ["China Minsheng"], codes: ["305"], bic: "MSBC" },
  { names: ["广发银行", "广东发展银行"], latin: ["China Guangfa Bank"], codes: ["306"], bic: "GDBK" },
  { names: ["平安银行", "深圳发展银行"], latin: ["Ping An Bank"], codes: ["307", "783", CITY], bic: "SZDB" },
  { names: ["招商银行"], short: "招行", latin: ["China Merchants Bank"], codes: ["308"], bic: "CMBC" },
  { names: ["兴业银行"], codes: ["309"], bic: "FJIB" },
  { names: ["浦发银行", "浦东发展银行"], latin: ["Shanghai Pudong Development Bank"], codes: ["310"], bic: "SPDB" },
  { names: ["恒丰银行"], codes: ["315"] },
  { names: ["浙商银行"], codes: ["316"] },
  { names: ["渤海银行"], codes: ["318"], bic: "CHBH" },
  { names: ["徽商银行"], codes: ["319", CITY] },
  { names: ["上海银行"], codes: ["325", CITY] },
  { names: ["邮储银行", "邮政储蓄银行"], latin: ["Postal Savings Bank of China"], codes: ["403"], bic: "PSBC" },
  ...CITY_BANKS.split(" ").map((place): KnownBank => ({ names: [`${place}银行`], codes: [CITY] })),
  { names: ["汇丰银行"], latin: ["HSBC", "Hongkong and Shanghai Banking"], codes: ["501"], bic: "HSBC", foreign: true },
  { names: ["东亚银行"], latin: ["Bank of East Asia"], codes: ["502"], bic: "BEAS", foreign: true },
  { names: ["恒生银行"], latin: ["Hang Seng Bank"], codes: ["504"], bic: "HASE", foreign: true },
  { names: ["花旗银行"], latin: ["Citibank"], codes: ["531"], bic: "CITI", foreign: true },
  { names: ["摩根大通银行"], latin: ["JPMorgan Chase", "JP Morgan Chase"], codes: ["533"], bic: "CHAS", foreign: true },
  { names: ["星展银行"], latin: ["DBS Bank"], codes: ["623"], bic: "DBSS", foreign: true },
  { names: ["渣打银行"], latin: ["Standard Chartered"], codes: ["671"], bic: "SCBL", foreign: true },
  { names: ["法国兴业银行"], latin: ["Societe Generale"], codes: ["691"], bic: "SOGE", foreign: true },
  { names: ["德意志银行"], latin: ["Deutsche Bank"], codes: ["712"], bic: "DEUT", foreign: true },
];
