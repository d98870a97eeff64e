import type { ReactNode } from "react";
import type { Actor } from "@/lib/domain/platform/actor";
import type { InstructionDetail } from "@/lib/server/instructions/queries/get-instruction-detail";

export interface PanelProps {
  actor: Actor;
  detail: InstructionDetail;
}

/** One part's piece of an instruction's page. It loads what else it needs, and gives null where it does not apply. */
export type Panel = (props: PanelProps) => ReactNode | Promise<ReactNode>;
