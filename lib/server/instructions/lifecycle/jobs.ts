import type { Job } from "@/lib/server/platform/jobs";
import { lapseUnderNewNotices } from "./lapse-signatures";

export const instructionJobs: Job[] = [{ name: "lapse-signatures", everySeconds: 15, run: lapseUnderNewNotices }];
