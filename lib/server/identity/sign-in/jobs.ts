import type { Job } from "@/lib/server/platform/jobs";
import { forgetOldTries } from "./throttle";

export const authJobs: Job[] = [{ name: "forget-old-tries", everySeconds: 3600, run: forgetOldTries }];
