import type { Route } from "@/lib/api/route";
import { deliveryRoutes } from "./delivery";
import { dutyRoutes } from "./duties";
import { inboxRoutes } from "./inbox";
import { liveRoutes } from "./live";

export const WORK_ROUTES: Route[] = [...deliveryRoutes, ...dutyRoutes, ...inboxRoutes, ...liveRoutes];
