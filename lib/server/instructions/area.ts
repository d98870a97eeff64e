import type { Area } from "@/lib/server/platform/registry";
import { alarmUnanswered } from "./bank/alarm-unanswered";
import { findFailedAlone } from "./bank/failed-alone";
import { referenceImport } from "./day-end/reference-import";
import { findDebtsPaidTwice } from "./debts/find-paid-twice";
import { followDeposit, followDeposits } from "./deposits/follow-deposit";
import { correctPayments } from "./lifecycle/correct-payments";
import { followCalendar, followCalendarInFirstFunds } from "./lifecycle/follow-calendar";
import { requireNoneUnderWay, takeJoinedParty } from "./lifecycle/follow-joining";
import { lapseSignatures, lapseUnderNewNotices } from "./lifecycle/lapse-signatures";
import { findMisreadInstructions } from "./lifecycle/misread-instructions";
import { unfinishedInstructions } from "./lifecycle/obstacles-to-closing";
import { rescheduleUnsent } from "./lifecycle/reschedule-unsent";
import { resumeFunded } from "./lifecycle/resume-funded";
import { undoSignatures } from "./lifecycle/undo-signatures";
import { findUnsignedPayments } from "./lifecycle/unsigned-payments";
import { findPapers } from "./paper/access";
import { expectReceipt, expectRedemption, followItem } from "./receipts/follow-receipt";
import { draftMaturityLegs, followRepo } from "./repos/draft-maturity-leg";

export const instructions: Area = {
  jobs: [
    { name: "bank-unanswered", everySeconds: 60, run: alarmUnanswered },
    { name: "lapse-signatures", everySeconds: 15, run: lapseUnderNewNotices },
    { name: "follow-calendar", everySeconds: 15, run: () => followCalendar() },
    { name: "follow-deposits", everySeconds: 3600, run: followDeposits },
    { name: "draft-maturity-legs", everySeconds: 3600, run: draftMaturityLegs },
  ],
  importKinds: [referenceImport],
  fileOwners: [{ kind: "paper", seesAny: async (actor, ids) => (await findPapers(actor, ids)).length > 0 }],
  moneyFaultFinders: [findDebtsPaidTwice, findFailedAlone, findUnsignedPayments, findMisreadInstructions],
  onKeyRevoked: [undoSignatures],
  onNoticeConfirmed: [lapseSignatures],
  onTermsChanged: [rescheduleUnsent],
  afterCalendarChanged: [followCalendarInFirstFunds, followDeposits, draftMaturityLegs],
  barsToJoining: [requireNoneUnderWay],
  obstaclesToClosing: [unfinishedInstructions],
  onFundJoined: [takeJoinedParty],
  onCashReceived: [resumeFunded],
  onReleasedChanged: [followRepo, followDeposit, expectReceipt, expectRedemption],
  onItemSettledOrReopened: [followItem],
  onEntriesCorrected: [correctPayments],
};
