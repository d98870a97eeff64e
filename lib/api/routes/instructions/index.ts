import type { Route } from "@/lib/api/route";
import { bankRoutes } from "./bank";
import { exceptionRoutes } from "./exceptions";
import { instructionRoutes } from "./lifecycle";
import { paperRoutes } from "./paper";
import { paymentSystemRoutes } from "./payment-systems";
import { recoveryRoutes } from "./recovery";
import { systemRoutes } from "./systems";
import { templateRoutes } from "./templates";

export const INSTRUCTIONS_ROUTES: Route[] = [
  ...bankRoutes,
  ...exceptionRoutes,
  ...instructionRoutes,
  ...paperRoutes,
  ...paymentSystemRoutes,
  ...recoveryRoutes,
  ...systemRoutes,
  ...templateRoutes,
];
