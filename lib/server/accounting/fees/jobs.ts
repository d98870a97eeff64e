import type { Job } from "@/lib/server/platform/jobs";
import { runMonthEnd } from "./month-end";

export const feeJobs: Job[] = [{ name: "fee-month-end", everySeconds: 30, run: runMonthEnd }];
