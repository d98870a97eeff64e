import type { Route } from "@/lib/api/route";
import { accountChangeRoutes } from "./account-changes";
import { cashRoutes } from "./accounts";
import { balanceRoutes } from "./balance-confirmations";
import { correctionRoutes } from "./corrections";
import { dayEndRoutes } from "./day-end";
import { forecastRoutes } from "./forecast";
import { statementRoutes } from "./statements";

export const CASH_ROUTES: Route[] = [
  ...cashRoutes,
  ...accountChangeRoutes,
  ...balanceRoutes,
  ...correctionRoutes,
  ...forecastRoutes,
  ...statementRoutes,
  ...dayEndRoutes,
];
