import type { Route } from "@/lib/api/route";
import { dividendRoutes } from "./dividends";
import { feeMonthRoutes } from "./fee-months";
import { feeRoutes } from "./fees";
import { settlementRoutes } from "./settlement";
import { valuationRoutes } from "./valuations";

export const ACCOUNTING_ROUTES: Route[] = [
  ...dividendRoutes,
  ...feeRoutes,
  ...feeMonthRoutes,
  ...settlementRoutes,
  ...valuationRoutes,
];
