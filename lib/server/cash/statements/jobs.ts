import type { Job } from "@/lib/server/platform/jobs";
import { tieLaterEntries } from "./tie-later-entries";

export const statementJobs: Job[] = [{ name: "tie-statement-lines", everySeconds: 30, run: tieLaterEntries }];
