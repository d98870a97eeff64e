import { findWrongDividends } from "@/lib/server/accounting/dividends/unit-facts";
import {
  findCreditsOnOneSignature,
  findMovementsBookedTwice,
  findPaymentsToOwnAccount,
  findSharedAccountNumbers,
  findSharedReferences,
} from "@/lib/server/cash/accounts/find-faults";
import { findFailedAlone } from "@/lib/server/instructions/bank/failed-alone";
import { findDebtsPaidTwice } from "@/lib/server/instructions/debts/find-paid-twice";
import { findMisreadInstructions } from "@/lib/server/instructions/lifecycle/misread-instructions";
import { findUnsignedPayments } from "@/lib/server/instructions/lifecycle/unsigned-payments";
import type { MoneyFaultFinder } from "@/lib/server/platform/alarms/money-fault";
import { findSharedIds } from "@/lib/server/platform/log/find-shared-ids";

/** Each rule's search for what was stored before the rule held. */
export const MONEY_FAULT_FINDERS: MoneyFaultFinder[] = [
  findDebtsPaidTwice,
  findMovementsBookedTwice,
  findSharedReferences,
  findSharedAccountNumbers,
  findCreditsOnOneSignature,
  findPaymentsToOwnAccount,
  findFailedAlone,
  findUnsignedPayments,
  findMisreadInstructions,
  findWrongDividends,
  findSharedIds,
];
