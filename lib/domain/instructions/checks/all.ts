import type { WayFacts } from "@/lib/domain/instructions/bank/way";
import type { DebtFacts } from "@/lib/domain/instructions/debts/debt";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { DEBITING } from "@/lib/domain/platform/instruction-types";
import { checkAccounts } from "./accounts";
import { checkAuthority, checkSignatures } from "./authority";
import { type CashFacts, checkCash } from "./cash";
import { type Check, onlyFor, type Situation, type Stage } from "./check";
import { checkComputedAmount, type ComputedFacts } from "./computed-amount";
import { checkFeeAmount, type FeeFacts } from "./fees";
import { checkBankCode, checkCapitals, checkElements } from "./form";
import { checkIpoLast, type IpoFacts } from "./ipo-last";
import { checkLimits, type LimitFacts } from "./limits";
import { checkLiquidation, type LiquidationFacts } from "./liquidation";
import { LIST_CHECKS, type ListFacts } from "./lists";
import { checkPaper, type PaperFacts } from "./paper";
import { checkRecovery, type RecoveryFacts } from "./recovery";
import { checkClearingRemark, checkRestrictedPapers, type RestrictedFacts } from "./securities";
import { checkDeadline, checkPayDate } from "./timing";
import { checkNeverTwice, type TwinFacts } from "./twins";
import { checkWithdrawal, type WithdrawalFacts } from "./withdrawal";

/** What checks need to know beyond the situation. Each member has its SQL among the server's `factSources`. */
export type LoadedFacts = ComputedFacts &
  TwinFacts &
  DebtFacts &
  RecoveryFacts &
  PaperFacts &
  IpoFacts &
  ListFacts &
  LiquidationFacts &
  FeeFacts &
  WayFacts &
  RestrictedFacts &
  WithdrawalFacts &
  Pick<Situation, "mandate">;
export type Facts = Situation & LoadedFacts & CashFacts & LimitFacts;

/** The one list: it runs as the maker types, at signing, in the clerk's review and again at release. */
const CHECKS: Check<LoadedFacts & CashFacts & LimitFacts>[] = [
  checkElements,
  checkCapitals,
  onlyFor(["pay"], checkBankCode),
  checkAccounts,
  ...LIST_CHECKS,
  checkClearingRemark,
  checkRestrictedPapers,
  checkLimits,
  checkWithdrawal,
  onlyFor(["pay"], checkLiquidation),
  checkComputedAmount,
  checkFeeAmount,
  checkAuthority,
  checkSignatures,
  checkPaper,
  checkPayDate,
  checkDeadline,
  onlyFor(DEBITING, checkCash),
  checkIpoLast,
  checkNeverTwice,
  checkRecovery,
];

export const runChecks = (stage: Stage, facts: Facts): CheckResult[] => CHECKS.flatMap((check) => check(facts, stage));
