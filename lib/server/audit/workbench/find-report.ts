import { type ReportName, REPORTS } from "@/lib/domain/audit/reports";
import { notFound } from "@/lib/domain/platform/refusal";
import { lateArrivals, lateExecution, paper, rejections, warnings } from "./instruction-reports";
import { overdueOriginals } from "./overdue-originals";
import type { Report } from "./report";
import { roleGrants } from "./role-grants";

const BY_NAME: Record<ReportName, Report> = {
  "late-arrivals": lateArrivals,
  "late-execution": lateExecution,
  warnings,
  paper,
  rejections,
  "overdue-originals": overdueOriginals,
  "role-grants": roleGrants,
};

export function findReport(asked: string): Report & { name: ReportName } {
  const name = REPORTS.find((known) => known === asked);
  if (!name) throw notFound();
  return { name, ...BY_NAME[name] };
}
