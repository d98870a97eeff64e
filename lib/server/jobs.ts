import { lapseUnderNewNotices } from "./instructions/lapse-signatures";
import type { Job } from "./platform/jobs";

export const JOBS: Job[] = [{ name: "lapse-signatures", everySeconds: 15, run: lapseUnderNewNotices }];
