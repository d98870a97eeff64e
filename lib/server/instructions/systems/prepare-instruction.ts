import type { InstructionContent } from "@/lib/domain/instructions/content";
import type { InstructionInput } from "@/lib/domain/instructions/input";
import type { Actor } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { checkUnstored } from "@/lib/server/instructions/lifecycle/check-unstored";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { plainReader } from "@/lib/server/platform/reader";

/** The content that a system would have to sign for this input, and what the checks say of it so far. */
export async function prepareSystemInstruction(
  actor: Actor,
  input: InstructionInput,
): Promise<{ content: InstructionContent; digest: string; checks: CheckResult[] }> {
  const { id: fundId } = await findFund(actor, input.fundCode);
  requireRole(actor, "manager");
  const [trial] = await checkUnstored(await plainReader(actor), [{ fundId, input, origin: "system" }]);
  if (!trial?.ok) throw trial?.refusal;
  return { content: trial.instruction.content, digest: trial.instruction.digest, checks: trial.checks };
}
