import { accounting } from "@/lib/server/accounting/area";
import { agreements } from "@/lib/server/agreements/area";
import { audit } from "@/lib/server/audit/area";
import { cash } from "@/lib/server/cash/area";
import { exchange } from "@/lib/server/exchange/area";
import { identity } from "@/lib/server/identity/area";
import { instructions } from "@/lib/server/instructions/area";
import { platform } from "@/lib/server/platform/area";
import type { Clock } from "@/lib/server/platform/clock";
import { type Area, registerAreas } from "@/lib/server/platform/registry";
import { openRuntime, type Runtime } from "@/lib/server/platform/runtime";
import type { Settings } from "@/lib/server/platform/settings";
import { supervision } from "@/lib/server/supervision/area";
import { work } from "@/lib/server/work/area";

/** In the order in which they may import each other, which is also the order of their jobs and reactions. */
export const AREAS: readonly Area[] = [
  platform,
  identity,
  agreements,
  cash,
  instructions,
  accounting,
  supervision,
  audit,
  exchange,
  work,
];

/** Opens and migrates the database, with every area in its place. */
export function openInstallation(settings: Settings, options?: { clock?: Clock }): Promise<Runtime> {
  registerAreas(AREAS);
  return openRuntime(settings, options);
}
