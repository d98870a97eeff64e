import type { Messages } from "@/lib/i18n/types";

export const listExports = {
  exports: {
    formats: {
      xlsx: ["Excel 工作簿（.xlsx）", "Excel workbook (.xlsx)"],
      csv: ["CSV 文本（.csv）", "CSV text (.csv)"],
    },
    decidedAt: ["处理时间", "Decided at"],
    enteredAt: ["登记时间", "Entered at"],
    originalDue: ["原件应于此日前送达", "Original due by"],
    sentAt: ["发出时间", "Sent at"],
    until: ["失效时间", "Until"],
  },
} satisfies Messages;
