import type { Route } from "@/lib/api/route";
import { limitBoardRoutes } from "./board";
import { holdingsRoutes } from "./holdings";
import { factRoutes } from "./facts";
import { checklistRoutes } from "./checklists";
import { bookRoutes } from "./books";
import { breachRoutes } from "./breaches";
import { letterRoutes } from "./letters";
import { limitsPreviewRoute } from "./limits-preview";
import { reportRoutes } from "./reports";

export const SUPERVISION_ROUTES: Route[] = [
  ...limitBoardRoutes,
  ...bookRoutes,
  ...factRoutes,
  ...checklistRoutes,
  limitsPreviewRoute,
  ...letterRoutes,
  ...reportRoutes,
  ...breachRoutes,
  ...holdingsRoutes,
];
