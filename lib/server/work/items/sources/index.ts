import type { Sources } from "@/lib/server/work/items/source";
import { fees, settlements, valuations } from "./accounting";
import { balanceAnswers, outdatedBalances } from "./balances";
import { bankConflicts, lostPaymentWithdrawals, paymentSystems, proposedOutcomes, unacknowledged } from "./bank";
import { books } from "./books";
import { breachesToCure, breachTasks } from "./breaches";
import { daySignOffs, fundingShortfalls, lateReceipts, openLines, unclosedDays } from "./cash";
import { checklistExceptions, checklists } from "./checklists";
import { channelsGivenUp, webhooksGivenUp } from "./connections";
import { defaults } from "./defaults";
import { certificates } from "./deposits";
import { feeFigures } from "./fee-figures";
import { liquidationDates } from "./fund-life";
import { letters } from "./letters";
import { limitWarnings } from "./limit-warnings";
import { lateMessages, messages } from "./messages";
import { papers, wrongMarks } from "./papers";
import { fundsArrived, suspensions, unpaidEndings } from "./payments";
import { pools } from "./pools";
import { declinedProposals, proposals } from "./proposals";
import { callBacks, noticeGaps, rosterAlerts, rosters } from "./rosters";
import { sharedListsBehind } from "./shared-lists";
import { ssoAlerts } from "./sso";
import { thingsDue } from "./things-due";
import { valuationErrors } from "./valuation-errors";

export const INBOX_SOURCES = {
  ...{ unpaidEndings, suspensions, fundsArrived, messages, lateMessages },
  ...{ proposals, declinedProposals, bankConflicts, proposedOutcomes, lostPaymentWithdrawals },
  ...{ lateReceipts, fundingShortfalls, openLines, daySignOffs, certificates, valuations, fees, settlements },
  ...{ checklists, checklistExceptions, unacknowledged, thingsDue },
  ...{ sharedListsBehind, feeFigures, unclosedDays, limitWarnings, ssoAlerts },
  ...{ liquidationDates },
  ...{ pools, books, breachTasks, breachesToCure, valuationErrors, defaults },
  ...{ letters, papers, wrongMarks, balanceAnswers, outdatedBalances },
  ...{ rosters, callBacks, rosterAlerts, noticeGaps, paymentSystems, webhooksGivenUp, channelsGivenUp },
} satisfies Sources;
