export const REPORTS = [
  "late-arrivals",
  "late-execution",
  "warnings",
  "paper",
  "rejections",
  "overdue-originals",
  "role-grants",
] as const;
export type ReportName = (typeof REPORTS)[number];
