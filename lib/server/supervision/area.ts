import type { Area } from "@/lib/server/platform/registry";
import { compareEntered } from "./books/compare-entered";
import { factImport, poolImport } from "./facts/import-facts";
import { seesAnyLetter } from "./letters/letter-access";
import { loadPortfolios } from "./purchases/load-portfolios";
import { judgeWhatIsReady } from "./runs/judge-due";
import { markLatestDue } from "./runs/mark-due";

export const supervision: Area = {
  portfolioSources: [loadPortfolios],
  jobs: [{ name: "judge-limits", everySeconds: 5, run: judgeWhatIsReady }],
  onTermsChanged: [markLatestDue],
  onListChanged: [markLatestDue],
  onBooksEntered: [compareEntered],
  importKinds: [factImport, poolImport],
  fileOwners: [{ kind: "letter", seesAny: seesAnyLetter }],
};
