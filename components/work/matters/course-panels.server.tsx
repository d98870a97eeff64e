import type { ReactNode } from "react";
import { LiquidationPanel } from "@/components/agreements/fund-life/liquidation-panel.server";
import { DeliveryPanel } from "@/components/supervision/due/delivery-panel.server";
import { ErrorPanel } from "@/components/accounting/exceptions/error-panel.server";
import type { Actor } from "@/lib/domain/platform/actor";
import { DELIVERY_KINDS } from "@/lib/domain/supervision/due/deliveries";
import type { Course } from "@/lib/server/agreements/matters/list-matters";

export type CoursePanel = (props: { actor: Actor; course: Course }) => ReactNode | Promise<ReactNode>;

/** What stands above a course's steps, such as a timetable, by the kind that began it. */
export const COURSE_PANELS: Partial<Record<string, CoursePanel>> = {
  liquidation: LiquidationPanel,
  ...Object.fromEntries(DELIVERY_KINDS.map((kind) => [kind, DeliveryPanel])),
  "valuation-error": ErrorPanel,
};
