import type { Route } from "@/lib/api/route";
import { holdingsRoutes } from "./holdings";
import { factRoutes } from "./facts";
import { letterRoutes } from "./letters";

export const SUPERVISION_ROUTES: Route[] = [...factRoutes, ...letterRoutes, ...holdingsRoutes];
