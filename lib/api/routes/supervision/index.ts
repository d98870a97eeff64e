import type { Route } from "@/lib/api/route";
import { letterRoutes } from "./letters";

export const SUPERVISION_ROUTES: Route[] = [...letterRoutes];
