import { dividends } from "./dividends";
import { fees } from "./fees";
import { settlement } from "./settlement";
import { valuation } from "./valuation";

export const accountingMessages = [dividends, fees, settlement, valuation] as const;
