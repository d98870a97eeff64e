import { dividends } from "./dividends";
import { feeMonths } from "./fee-months";
import { fees } from "./fees";
import { settlement } from "./settlement";
import { valuation } from "./valuation";

export const accountingMessages = [dividends, feeMonths, fees, settlement, valuation] as const;
