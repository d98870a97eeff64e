import type { Holding } from "@/lib/domain/agreements/limits/fund-day";

export interface HoldingRead extends Holding {
  /** Its first line in the file. */
  line: number;
  /** Its code is only an account's number, which other funds use for other things. */
  isAccount?: boolean;
}

/** A share class as a table's footer gives it. */
export interface ClassShown {
  label: string;
  code?: string;
  letter?: string;
  netAssets?: string;
  units?: string;
}

/** What a valuation table says. A figure that it lacks is null. */
export interface TableRead {
  /** The texts above its heading. */
  title: string[];
  date: string | null;
  totalAssets: string | null;
  liabilities: string | null;
  netAssets: string | null;
  units: string | null;
  unitValue: string | null;
  classes: ClassShown[];
  holdings: HoldingRead[];
}

/**
 * The holdings as they are stored. Facts are kept by code, so a deposit or repo that has only an account's number
 * takes its fund's code before it: another fund's deposit under that number is with another bank.
 */
export const holdingsToEnter = ({ holdings }: Pick<TableRead, "holdings">, fundCode: string): Holding[] =>
  holdings.map(({ line: _line, isAccount, ...holding }) =>
    isAccount ? { ...holding, code: `${fundCode}-${holding.code}`.slice(0, 200) } : holding,
  );
