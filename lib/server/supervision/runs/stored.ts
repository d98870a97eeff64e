import type { RunSummary as Summary } from "@/lib/domain/supervision/runs/states";
import type { LimitWarning } from "@/lib/domain/supervision/runs/warnings";

declare global {
  namespace Stored {
    interface RunInputs {
      previousNetAssets?: string;
      /** The organisation's `factsWatermark`. */
      factsUpTo: number;
      /** The digests of the manager's pool and theme. */
      pool?: string;
      theme?: string;
      /** The changes that had made the lists of counterparties, deposit banks and related parties. */
      listChanges: string[];
      illiquidFrom?: string;
      /** The codes of what lay in side pockets, and so outside the limits. */
      pocketed?: string[];
      /** By limit, the LimitPool that it was judged with. A pooled limit that has none counted the fund alone. */
      pooled?: Record<string, string>;
    }
    type RunSummary = Summary;
    type LimitWarnings = LimitWarning[];
    type PoolTotals = import("@/lib/domain/supervision/runs/pool-totals").PoolTotals;
    interface PoolMembers {
      tableIds: string[];
      /** The funds that count and had no table for the day. */
      absentIds: string[];
    }
    /** It waits for its pools to be added up, or to be tried again after an error. */
    type RunHold = "pool" | "error";

    interface LogBodies {
      "limits.judge": {
        date: string;
        version: number;
        tableId: string;
        tradesId: string | null;
        termsId: string;
        digest: string;
        counts: Summary["counts"];
      };
    }
  }
}
