import type { Area } from "@/lib/server/platform/registry";
import { compareEntered } from "./books/compare-entered";
import { followJudgedDays } from "./breaches/follow-days";
import { endRemovedLimits, redateBreaches } from "./breaches/keep-current";
import { DUE_MATTER_KINDS } from "./due/delivery-kinds";
import { DEFAULT_KINDS } from "./clearing/default-kinds";
import { unlockOrder } from "./clearing/unlock-order";
import { factImport, poolImport } from "./facts/import-facts";
import { valuationTableImport } from "./holdings/preview-tables";
import { tradesImport } from "./holdings/preview-trades";
import { seesAnyLetter } from "./letters/letter-access";
import { readdressLetters } from "./letters/readdress-letters";
import { loadPortfolios } from "./purchases/load-portfolios";
import { judgeWhatIsReady } from "./runs/judge-due";
import { markLatestDue } from "./runs/mark-due";
import { POCKET_KINDS } from "./side-pockets/pocket-kinds";

export const supervision: Area = {
  portfolioSources: [loadPortfolios],
  jobs: [
    { name: "judge-limits", everySeconds: 5, run: judgeWhatIsReady },
    { name: "redate-breaches", everySeconds: 60, run: redateBreaches },
  ],
  matterKinds: [...DUE_MATTER_KINDS, ...POCKET_KINDS, ...DEFAULT_KINDS, unlockOrder],
  onDaysJudged: [followJudgedDays],
  onTermsChanged: [markLatestDue, endRemovedLimits],
  onListChanged: [markLatestDue],
  onBooksEntered: [compareEntered],
  onFundJoined: [readdressLetters],
  importKinds: [valuationTableImport, tradesImport, factImport, poolImport],
  fileOwners: [{ kind: "letter", seesAny: seesAnyLetter }],
};
