import type { ChecklistAnswer } from "@/lib/domain/supervision/checklists/checklist";

declare global {
  namespace Stored {
    type ChecklistContent = import("@/lib/domain/supervision/checklists/checklist").ChecklistContent;
    type ChecklistAnswers = ChecklistAnswer[];

    interface LogBodies {
      "checklist.sign": Signed<ChecklistContent> & {
        answers: ChecklistAnswers;
        version: number;
        exceptions: number;
        reason?: string;
      };
    }
  }
}
