import type { LetterStep } from "@/lib/domain/supervision/letter";

declare global {
  namespace Stored {
    type LetterContent = import("@/lib/domain/supervision/letter").LetterContent;
    type LetterStatus = import("@/lib/domain/supervision/letter").LetterStatus;
    type LetterSteps = LetterStep[];

    interface LogBodies {
      "letter.send": Signed<LetterContent> & { number: string; sentDate: string; replyBy: string };
      "letter.reply": Signed<LetterContent> & { step: LetterStep };
      "letter.recheck": Signed<LetterContent> & { step: LetterStep };
      "letter.report": Signed<LetterContent> & { step: LetterStep };
      "letter.withdraw": Signed<LetterContent> & { step: LetterStep };
    }
  }
}
