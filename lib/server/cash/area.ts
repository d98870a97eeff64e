import type { Area } from "@/lib/server/platform/registry";
import { accountProposals } from "./account-changes/account-proposals";
import {
  findCreditsOnOneSignature,
  findMovementsBookedTwice,
  findPaymentsToOwnAccount,
  findSharedAccountNumbers,
  findSharedReferences,
} from "./accounts/find-faults";
import { unfinishedCash } from "./accounts/obstacles-to-closing";
import { openAccounts } from "./accounts/open-accounts";
import { balanceProposals } from "./balance-confirmations/balance-proposals";
import { bookingProposals } from "./bookings/booking-proposals";
import { correctionProposals } from "./corrections/correction-proposals";
import { deskStatementImport } from "./day-end/preview-statements";
import { recordLateReceipts } from "./forecast/record-late-receipts";
import { statementImport } from "./statements/import-statement";
import { tieLaterEntries } from "./statements/tie-later-entries";

export const cash: Area = {
  jobs: [
    { name: "late-receipts", everySeconds: 30, run: recordLateReceipts },
    { name: "tie-statement-lines", everySeconds: 30, run: tieLaterEntries },
  ],
  proposalKinds: [accountProposals, balanceProposals, bookingProposals, correctionProposals],
  outgoingKinds: [accountProposals],
  importKinds: [statementImport, deskStatementImport],
  moneyFaultFinders: [
    findMovementsBookedTwice,
    findSharedReferences,
    findSharedAccountNumbers,
    findCreditsOnOneSignature,
    findPaymentsToOwnAccount,
  ],
  onFundOpened: [openAccounts],
  obstaclesToClosing: [unfinishedCash],
};
