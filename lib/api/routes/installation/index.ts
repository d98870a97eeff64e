import type { Route } from "@/lib/api/route";
import { clockRoutes } from "./clock";
import { firstStartRoutes } from "./first-start";

export const INSTALLATION_ROUTES: Route[] = [...clockRoutes, ...firstStartRoutes];
