import type { Route } from "@/lib/api/route";
import { alarmRoutes } from "./alarms";
import { fileRoutes } from "./files";
import { proposalRoutes } from "./proposals";

export const PLATFORM_ROUTES: Route[] = [...alarmRoutes, ...fileRoutes, ...proposalRoutes];
