import { instructionJobs } from "./instructions/jobs";
import type { Job } from "./platform/jobs";

export const JOBS: Job[] = [...instructionJobs];
