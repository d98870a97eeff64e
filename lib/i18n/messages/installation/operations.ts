import type { Messages } from "@/lib/i18n/types";

export const operations = {
  refusals: {
    DATABASE_AWAY: [
      "暂时无法连接数据库，恢复后系统会自动继续。请稍后重试。",
      "The database cannot be reached just now. Hufu carries on by itself once it can: try again shortly.",
    ],
    OVERLOADED: [
      "系统繁忙，本次请求未处理。请稍后重试。",
      "Hufu is too busy, and did not take this request. Try again shortly.",
    ],
  },
} satisfies Messages;
