/* Adding up a pool means judging all its funds again. These rules keep tables that come one by one from costing n². */

const FEW_TABLES = 8;
const WAIT_MS_PER_TABLE = 250;

interface Arrivals {
  /** Funds that have a table for the day, and those that have none yet. */
  tables: number;
  absent: number;
  /** Funds whose inputs have changed since the pool was last added up. */
  changed: number;
  /** One of those has not been judged for this day before. */
  hasFirstTable: boolean;
}

/** At once when that is cheap, when half the funds have changed, or when the day's last table has come. */
export const addsUpAtOnce = ({ tables, absent, changed, hasFirstTable }: Arrivals): boolean =>
  tables <= FEW_TABLES || changed * 2 >= tables || (absent === 0 && hasFirstTable);

/** Otherwise once nothing has changed for this long, which is about ten times what the work takes. */
export const poolWaitMs = (tables: number): number => tables * WAIT_MS_PER_TABLE;
