import { feeJobs } from "./accounting/fees/jobs";
import { settlementJobs } from "./accounting/settlement/jobs";
import { evidenceJobs } from "./audit/evidence/jobs";
import { integrityJobs } from "./audit/integrity/jobs";
import { expectedJobs } from "./cash/forecast/jobs";
import { statementJobs } from "./cash/statements/jobs";
import { webhookJobs } from "./exchange/webhooks/jobs";
import { authJobs } from "./identity/sign-in/jobs";
import { bankJobs } from "./instructions/bank/jobs";
import { instructionJobs } from "./instructions/lifecycle/jobs";
import type { Job } from "./platform/jobs";
import { deliveryJobs } from "./work/delivery/jobs";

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
