import type { Area } from "@/lib/server/platform/registry";
import { seesAnyLetter } from "./letters/letter-access";
import { loadPortfolios } from "./purchases/load-portfolios";
import { judgeWhatIsReady } from "./runs/judge-due";
import { markLatestDue } from "./runs/mark-due";

export const supervision: Area = {
  portfolioSources: [loadPortfolios],
  jobs: [{ name: "judge-limits", everySeconds: 5, run: judgeWhatIsReady }],
  onTermsChanged: [markLatestDue],
  onListChanged: [markLatestDue],
  fileOwners: [{ kind: "letter", seesAny: seesAnyLetter }],
};
