import type { ChecklistAnswer } from "@/lib/domain/supervision/checklists/checklist";

declare global {
  namespace Stored {
    type ChecklistContent = import("@/lib/domain/supervision/checklists/checklist").ChecklistContent;
    type ChecklistAnswers = ChecklistAnswer[];

    interface LogBodies {
      /** The answers are in what was signed. */
      "checklist.sign": Signed<ChecklistContent> & { version: number; exceptions: number; reason?: string };
    }
  }
}
