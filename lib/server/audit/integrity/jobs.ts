import { z } from "zod";
import type { Job } from "@/lib/server/platform/jobs";
import { runCheck } from "./check-integrity";
import { queueSearchesAfterUpgrade, SEARCH_JOB, searchUnlessDone } from "./report-money-faults";
import { CHECK_JOB, queueNightlyChecks } from "./request-checks";

export const integrityJobs: Job[] = [
  { name: "queue-nightly-checks", everySeconds: 600, run: queueNightlyChecks },
  { name: "queue-fault-searches", everySeconds: 600, run: queueSearchesAfterUpgrade },
  {
    name: SEARCH_JOB,
    retryLimit: 2,
    run: (data) => searchUnlessDone(z.object({ fundId: z.string() }).parse(data).fundId),
  },
  {
    name: CHECK_JOB,
    retryLimit: 2,
    run: async (data) => void (await runCheck(z.object({ id: z.string() }).parse(data).id)),
  },
];
