import type { Messages } from "@/lib/i18n/types";

export const holdings = {
  fields: {
    NOT_A_QUANTITY: ["请填写数字，最多 8 位小数。", "Give a number, with at most 8 decimals."],
    NET_ASSETS_DIFFER: [
      "资产合计减负债合计为 {sum}，与资产净值 {stated} 不符，请核对。",
      "Total assets less liabilities are {sum}, but net assets are given as {stated}. Check them.",
    ],
    SHARE_CLASSES_DIFFER: [
      "各类份额的资产净值合计为 {sum}，与基金的 {stated} 不符，请核对。",
      "The share classes’ net assets add up to {sum}, but the fund’s are {stated}. Check them.",
    ],
    BOOKS_REPEATED: [
      "{fundCode} {date} 的数据出现了两次，请只留一份。",
      "{fundCode} on {date} is given twice. Keep one.",
    ],
  },
} satisfies Messages;
