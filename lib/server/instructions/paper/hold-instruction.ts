import { checkPaperCase } from "@/lib/domain/instructions/checks/paper";
import { MAX_REASON_LENGTH } from "@/lib/domain/instructions/reason-codes";
import type { Actor } from "@/lib/domain/platform/actor";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { OPEN, type Status } from "@/lib/domain/platform/instruction-statuses";
import { translate } from "@/lib/i18n/translate";
import { applyCommand } from "@/lib/server/instructions/lifecycle/apply-commands";
import type { Write } from "@/lib/server/platform/write";
import type { LoadedPaper } from "./load-paper";

/** Suspends an instruction that can still be stopped, for what a check found. That is how the other side is told. */
export async function holdInstruction(
  w: Write<Actor>,
  { id, status }: { id: string | null; status: Status | null },
  { code, evidence }: Pick<CheckResult, "code" | "evidence">,
  reasonCode: string,
): Promise<void> {
  if (!id || !status || status === "SUSPENDED" || !OPEN.includes(status)) return;
  const reason = translate("zh", `checks.${code}`, evidence).slice(0, MAX_REASON_LENGTH).toWellFormed();
  await applyCommand(w, id, { action: "suspend", agent: "hufu", actor: w.actor, sent: { reason, reasonCode } });
}

/** A dispute or a governing original that differs always holds it; a wrong seal does where the terms say so. */
export async function holdIfContested(w: Write<Actor>, paper: LoadedPaper): Promise<void> {
  if (paper.kind !== "instruction") return;
  const contested = checkPaperCase(paper).find(({ check, code, outcome }) =>
    code === "SEAL_MISMATCH"
      ? paper.terms.faults.seal === "suspend"
      : check === "paperStanding" && outcome === "failure",
  );
  if (!contested) return;
  const instruction = { id: paper.instructionId, status: paper.instructionStatus };
  await holdInstruction(w, instruction, contested, contested.check === "seal" ? "SEAL" : "OTHER");
}
