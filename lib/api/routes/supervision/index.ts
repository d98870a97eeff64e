import type { Route } from "@/lib/api/route";
import { holdingsRoutes } from "./holdings";
import { letterRoutes } from "./letters";

export const SUPERVISION_ROUTES: Route[] = [...letterRoutes, ...holdingsRoutes];
