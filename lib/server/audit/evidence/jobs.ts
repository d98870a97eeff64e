import type { Job } from "@/lib/server/platform/jobs";
import { checkpointChangedLogs } from "./sign-checkpoint";

export const evidenceJobs: Job[] = [{ name: "sign-checkpoints", everySeconds: 20, run: checkpointChangedLogs }];
