import type { Route } from "@/lib/api/route";
import { holdingsRoutes } from "./holdings";
import { factRoutes } from "./facts";
import { checklistRoutes } from "./checklists";
import { bookRoutes } from "./books";
import { breachRoutes } from "./breaches";
import { letterRoutes } from "./letters";
import { limitsPreviewRoute } from "./limits-preview";

export const SUPERVISION_ROUTES: Route[] = [
  ...bookRoutes,
  ...factRoutes,
  ...checklistRoutes,
  limitsPreviewRoute,
  ...letterRoutes,
  ...breachRoutes,
  ...holdingsRoutes,
];
