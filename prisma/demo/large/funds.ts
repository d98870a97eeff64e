import { PRESET_IDS } from "@/lib/domain/agreements/terms/terms";
import type { SampleFund } from "../cast-funds";
import { DEMO_FUND_CODES } from "../parts";
import { type Bank, OTHER_BANKS } from "./banks";

const THEMES =
  "安泰 博远 长兴 鼎盛 丰润 广源 和顺 恒瑞 弘益 汇景 嘉禾 锦程 聚优 康宁 乐享 明德 宁远 启航 荣华 瑞丰 盛世 天成 同庆 万象 祥云 新锐 永利 远见 致远";
const STYLES = ["养老", "成长", "优选", "价值", "环球"];
const KINDS = {
  "abc-fof": "混合型基金中基金",
  "icbc-hybrid": "混合型证券投资基金",
  "cmb-fof": "混合型基金中基金",
  "boc-hybrid": "混合型证券投资基金",
  "cmb-qdii": "证券投资基金（QDII）",
} as const;

const FUNDS_AT_EACH_OTHER_BANK = 4;
/** So many accounts does the demo's own custodian keep for these funds. */
const ACCOUNTS_AT_OWN_BANK = 150;

export interface LargeFund extends SampleFund {
  /** Without one, it is kept by the demo's own custodian. */
  bank?: Bank;
}

const NAMED = THEMES.split(" ").flatMap((theme) =>
  PRESET_IDS.map((preset, index) => ({ preset, name: `示例${theme}${STYLES[index]}${KINDS[preset]}` })),
);
const AT_OWN_BANK = NAMED.length - OTHER_BANKS.length * FUNDS_AT_EACH_OTHER_BANK;

/** L006 to L150, which with the demo's five make 150. */
export const LARGE_FUNDS: LargeFund[] = NAMED.map((named, index) => {
  const serial = String(DEMO_FUND_CODES.length + 1 + index).padStart(3, "0");
  return {
    ...named,
    code: `L${serial}`,
    number: `1100600100000001${serial}`,
    balance: `${120_000_000 + ((index * 73_184_917) % 360_000_000)}.${String((index * 37) % 100).padStart(2, "0")}`,
    bank: OTHER_BANKS[Math.floor((index - AT_OWN_BANK) / FUNDS_AT_EACH_OTHER_BANK)],
  };
});

export const OWN_BANK_FUNDS = LARGE_FUNDS.filter(({ bank }) => !bank);

export const FUNDS_WITH_RESERVE = OWN_BANK_FUNDS.slice(0, ACCOUNTS_AT_OWN_BANK - OWN_BANK_FUNDS.length);
