import type { Route } from "@/lib/api/route";
import { bankRoutes } from "./bank";
import { dayEndPaymentRoutes } from "./day-end";
import { depositRoutes } from "./deposits";
import { exceptionRoutes } from "./exceptions";
import { instructionRoutes } from "./lifecycle";
import { paperRoutes } from "./paper";
import { paymentSystemRoutes } from "./payment-systems";
import { recoveryRoutes } from "./recovery";
import { systemRoutes } from "./systems";
import { templateRoutes } from "./templates";
import { viewRoutes } from "./views";

export const INSTRUCTIONS_ROUTES: Route[] = [
  ...bankRoutes,
  ...depositRoutes,
  ...exceptionRoutes,
  ...instructionRoutes,
  ...paperRoutes,
  ...paymentSystemRoutes,
  ...recoveryRoutes,
  ...dayEndPaymentRoutes,
  ...systemRoutes,
  ...templateRoutes,
  ...viewRoutes,
];
