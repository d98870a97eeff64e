import type { Messages } from "@/lib/i18n/types";

export const leftOut = {
  leftOut: {
    title: ["结果不完整：以下期间不在审计授权内", "Incomplete: these days are outside the audit grant"],
    hint: [
      "这些日期的记录没有列出，也没有计数，并不表示没有。请改选日期，或请授权方扩大期间。",
      "Their records are neither listed nor counted, which does not mean that there were none. Choose other dates, or ask for a wider grant.",
    ],
    line: [
      "{days}：{funds}{more, plural, =0 {} other { 及另外 # 只基金}}",
      "{days}: {funds}{more, plural, =0 {} other { and # more}}",
    ],
    days: {
      day: ["{from}", "{from}"],
      both: ["{from} 至 {to}", "{from} to {to}"],
      from: ["{from} 及以后", "{from} and later"],
      to: ["{to} 及以前", "{to} and earlier"],
      none: ["全部日期", "All dates"],
    },
  },
} satisfies Messages;
