import { authJobs } from "./auth/jobs";
import { instructionJobs } from "./instructions/jobs";
import type { Job } from "./platform/jobs";

export const JOBS: Job[] = [...authJobs, ...instructionJobs];
