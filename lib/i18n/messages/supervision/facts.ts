import type { Messages } from "@/lib/i18n/types";

export const facts = {
  events: {
    facts_state: ["录入证券资料", "Stated facts"],
    pool_enter: ["更新投资品种池或主题库", "Replaced a pool or theme"],
    pool_backdate: ["同意品种池或主题库追溯生效", "Accepted a pool’s earlier date"],
  },
  refusals: {
    FACT_FUND_UNKNOWN: ["找不到基金 {fundCode}，请核对代码。", "There is no fund {fundCode}. Check its code."],
    FACT_SUBJECT_TWICE: ["{subject} 出现了两次，请合并为一项。", "{subject} is given twice. Give it once."],
    POOL_BACKDATED: [
      "生效日期早于今天，请说明追溯的原因，供托管人判断。",
      "The date is in the past. Give the reason, for the custodian to judge.",
    ],
  },
  fields: {
    FACT_NOT_A_NUMBER: [
      "请填写不小于零的数字，不带分隔符，最多 8 位小数。",
      "Give a number of zero or more, without separators and with at most 8 decimals.",
    ],
    FACT_NOT_A_SHARE: ["比例应在 0 到 1（100%）之间。", "A share lies between 0 and 1 (100%)."],
    FACT_SUBJECT: ["请填写证券代码或机构名称，或者基金代码，二者取一。", "Give either a subject or a fund’s code."],
    FACT_OF_ANOTHER_KIND: [
      "基金自身的资料须按基金代码录入，其他资料按证券代码或机构名称录入。",
      "A fund’s own facts go under its code, and all others under a security or party.",
    ],
  },
} as const satisfies Messages;
