import type { Fate } from "@/lib/domain/identity/views";
import { OPEN, PENDING } from "@/lib/domain/platform/instruction-statuses";
import { type Approval, type Instruction, mandateOf } from "./instruction";

/** What becomes of an instruction when a key is reported stolen, or null if nothing of the key's still counts in it. */
export function fateOf(
  { status, progress }: Pick<Instruction, "status" | "progress">,
  fingerprint: string,
): Fate | null {
  const byKey = (given: Approval | null): boolean => given?.signed?.keyFingerprint === fingerprint;
  const sent = mandateOf(progress).some(byKey);
  if (PENDING.includes(status)) return sent ? "lapsed" : null;
  if (OPEN.includes(status) && sent) return "suspended";
  if (status === "REVIEWED" && byKey(progress.review)) return "reopened";
  return status === "PAYING" && (sent || byKey(progress.review) || byKey(progress.release)) ? "paying" : null;
}
