import { authJobs } from "./auth/jobs";
import { evidenceJobs } from "./evidence/jobs";
import { instructionJobs } from "./instructions/jobs";
import { integrityJobs } from "./integrity/jobs";
import type { Job } from "./platform/jobs";

export const JOBS: Job[] = [...authJobs, ...evidenceJobs, ...instructionJobs, ...integrityJobs];
