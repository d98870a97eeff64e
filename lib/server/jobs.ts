import { authJobs } from "./auth/jobs";
import { bankJobs } from "./bank/jobs";
import { deliveryJobs } from "./delivery/jobs";
import { evidenceJobs } from "./evidence/jobs";
import { expectedJobs } from "./expected/jobs";
import { feeJobs } from "./fees/jobs";
import { instructionJobs } from "./instructions/jobs";
import { integrityJobs } from "./integrity/jobs";
import { settlementJobs } from "./settlement/jobs";
import { statementJobs } from "./statements/jobs";
import { webhookJobs } from "./webhooks/jobs";
import type { Job } from "./platform/jobs";

export const JOBS: Job[] = [
  ...authJobs,
  ...bankJobs,
  ...deliveryJobs,
  ...evidenceJobs,
  ...expectedJobs,
  ...feeJobs,
  ...instructionJobs,
  ...integrityJobs,
  ...settlementJobs,
  ...statementJobs,
  ...webhookJobs,
];
