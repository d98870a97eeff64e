import type { Params } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";

/**
 * Something that the rules refuse, but that an earlier version let through and truly logged. Both sides of the fund
 * read it. The same `kind`, `record` and `params` make the same alarm, so none of them may change from day to day.
 */
export interface MoneyFault {
  /** A key of the `alarms` messages, whose text takes `{record}` and the `params`. */
  kind: string;
  /** What it is about, as people know it: an instruction's number, say. */
  record: string;
  /** That record's page. */
  href: string;
  params?: Params;
}

/** Only reads. It runs every night for every fund, outside any transaction. */
export type MoneyFaultFinder = (tx: Tx, fundId: string) => Promise<MoneyFault[]>;

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    /** Each rule's search for what was stored before the rule held. */
    moneyFaultFinders: MoneyFaultFinder;
  }
}
