import type { Route } from "@/lib/api/route";
import { calendarRoutes } from "./calendar";
import { deskRoutes } from "./desks";
import { fundRoutes } from "./funds";
import { grantRoutes } from "./grants";
import { joiningRoutes } from "./joinings";
import { matterRoutes } from "./matters";
import { listRoutes } from "./lists";
import { noticeRoutes } from "./notices";
import { presetRoutes } from "./presets";
import { sharedListRoutes } from "./shared-lists";
import { termsRoutes } from "./terms";

export const AGREEMENTS_ROUTES: Route[] = [
  ...calendarRoutes,
  ...deskRoutes,
  ...fundRoutes,
  ...grantRoutes,
  ...joiningRoutes,
  ...matterRoutes,
  ...listRoutes,
  ...noticeRoutes,
  ...sharedListRoutes,
  ...termsRoutes,
  ...presetRoutes,
];
