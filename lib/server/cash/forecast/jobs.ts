import type { Job } from "@/lib/server/platform/jobs";
import { recordLateReceipts } from "./record-late-receipts";

export const expectedJobs: Job[] = [{ name: "late-receipts", everySeconds: 30, run: recordLateReceipts }];
