import type { Route } from "@/lib/api/route";
import { evidenceRoutes } from "./evidence";
import { auditRoutes } from "./workbench";

export const AUDIT_ROUTES: Route[] = [...evidenceRoutes, ...auditRoutes];
