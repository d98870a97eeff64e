import type { InstructionContent } from "@/lib/domain/instructions/content";
import type { Instruction, Progress, Step } from "@/lib/domain/instructions/instruction";

type Shown =
  "number" | "fundCode" | "type" | "amount" | "currency" | "amountInWords" | "arriveBy" | "purpose" | "payee";

/** An instruction as screens and the API give it. `payDate` is the effective date. */
export interface InstructionView
  extends
    Omit<Instruction, "progress">,
    Pick<InstructionContent, Shown>,
    Pick<Progress, "claimedBy" | "proposal" | "bankReference" | "reason"> {
  fundName: string;
  /** Both sides' approvals that count, in order. */
  steps: Omit<Step, "signed">[];
}

export function viewOf({ progress, ...instruction }: Instruction, fund: { name: string }): InstructionView {
  const { number, fundCode, type, amount, currency, amountInWords, arriveBy, purpose, payee } = instruction.content;
  const { claimedBy, proposal, bankReference, reason } = progress;
  const steps = [...progress.steps, progress.review, progress.release].flatMap((taken) =>
    taken ? [{ step: taken.step, by: taken.by, at: taken.at }] : [],
  );
  const shown = {
    number,
    fundCode,
    fundName: fund.name,
    type,
    amount,
    currency,
    amountInWords,
    arriveBy,
    purpose,
    payee,
  };
  return Object.assign(shown, instruction, { steps, claimedBy, proposal, bankReference, reason });
}
