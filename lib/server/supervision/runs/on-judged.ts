import type { FundDay } from "@/lib/domain/agreements/limits/fund-day";
import type { LimitResult } from "@/lib/domain/agreements/limits/result";
import type { Side } from "@/lib/domain/platform/actor";
import type { Write } from "@/lib/server/platform/write";

export interface JudgedDay {
  runId: string;
  fundId: string;
  side: Side;
  /** Above 1, the day has been judged before. */
  version: number;
  day: FundDay;
  results: LimitResult[];
}

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    /** Runs in the write that stores the runs, which holds their funds' logs. A fund's days come oldest first. */
    onDaysJudged: (w: Write, days: JudgedDay[]) => Promise<void>;
  }
}
