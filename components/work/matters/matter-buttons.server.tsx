import type { ReactNode } from "react";
import { DeliveryButtons } from "@/components/supervision/due/delivery-panel.server";
import type { Actor } from "@/lib/domain/platform/actor";
import type { MatterView } from "@/lib/server/agreements/matters/list-matters";

type Buttons = (props: { actor: Actor; matter: MatterView }) => ReactNode | Promise<ReactNode>;

/** What one step offers beside confirming it, by its kind. */
export const MATTER_BUTTONS: Partial<Record<string, Buttons>> = { report: DeliveryButtons, register: DeliveryButtons };
