import { checkpointChangedLogs } from "@/lib/server/audit/evidence/sign-checkpoint";
import type { Scene } from "../../scene";

/** Checkpoints from earlier days, to keep and to verify against. From start-up on, jobs sign and check. */
const checkpoints: Scene = ({ at }) => [-5, -1].map((day) => [at(day, "18:00"), checkpointChangedLogs]);

export const AUDIT_SCENES: Scene[] = [checkpoints];
