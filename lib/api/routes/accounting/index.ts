import type { Route } from "@/lib/api/route";
import { dividendRoutes } from "./dividends";
import { feeRoutes } from "./fees";
import { settlementRoutes } from "./settlement";
import { valuationRoutes } from "./valuations";

export const ACCOUNTING_ROUTES: Route[] = [...dividendRoutes, ...feeRoutes, ...settlementRoutes, ...valuationRoutes];
