import type { Holding, Trade } from "@/lib/domain/agreements/limits/fund-day";
import type { LimitResult } from "@/lib/domain/agreements/limits/result";
import type { LetterStep } from "@/lib/domain/supervision/letter";

declare global {
  namespace Stored {
    type LetterContent = import("@/lib/domain/supervision/letter").LetterContent;
    type LetterStatus = import("@/lib/domain/supervision/letter").LetterStatus;
    type LetterSteps = LetterStep[];
    type Holdings = Holding[];
    type Trades = Trade[];
    type LimitResults = LimitResult[];

    interface LogBodies {
      "letter.send": Signed<LetterContent> & { number: string; sentDate: string; replyBy: string };
      "register.name-readers": { people: Named[] };
      "register.open": { matterId: string; sha256: string; organisation: string };
      "letter.reply": Signed<LetterContent> & { step: LetterStep };
      "letter.recheck": Signed<LetterContent> & { step: LetterStep };
      "letter.report": Signed<LetterContent> & { step: LetterStep };
      "letter.withdraw": Signed<LetterContent> & { step: LetterStep };
    }
  }
}
