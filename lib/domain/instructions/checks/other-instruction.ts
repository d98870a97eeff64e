import type { Instruction } from "@/lib/domain/instructions/instruction";
import { PENDING } from "@/lib/domain/platform/instruction-statuses";
import type { About, Stage } from "./check";

type Other = Pick<Instruction, "id" | "status" | "receivedAt">;

/** A maker is told of any other instruction, a signer of one that is submitted, and the custodian of one that is sent. */
export function isShown(other: Other, { origin }: Pick<Instruction, "origin">, stage: Stage): boolean {
  if (other.receivedAt) return true;
  return origin !== "paper" && (stage === "draft" || (stage === "sign" && PENDING.includes(other.status)));
}

export const aboutOther = ({ id, receivedAt }: Other): About => ({
  instructionId: id,
  ...(!receivedAt && { unsent: true }),
});
