import { dividends } from "./dividends";
import { exceptions } from "./exceptions";
import { feeMonths } from "./fee-months";
import { fees } from "./fees";
import { settlement } from "./settlement";
import { valuation } from "./valuation";
import { valuationErrors } from "./valuation-errors";

export const accountingMessages = [
  dividends,
  exceptions,
  feeMonths,
  fees,
  settlement,
  valuation,
  valuationErrors,
] as const;
