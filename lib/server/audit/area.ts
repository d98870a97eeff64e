import { z } from "zod";
import type { Area } from "@/lib/server/platform/registry";
import { checkpointChangedLogs } from "./evidence/sign-checkpoint";
import { runCheck } from "./integrity/check-integrity";
import { queueSearchesAfterUpgrade, SEARCH_JOB, searchUnlessDone } from "./integrity/report-money-faults";
import { CHECK_JOB, queueNightlyChecks } from "./integrity/request-checks";

export const audit: Area = {
  jobs: [
    { name: "sign-checkpoints", everySeconds: 20, run: checkpointChangedLogs },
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
  ],
};
