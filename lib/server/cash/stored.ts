import type { AccountKey } from "@/lib/domain/cash/account";
import type { ExpectedAction, Remark } from "@/lib/domain/cash/expected";
import type { PostedEntry } from "./accounts/ledger";

declare global {
  namespace Stored {
    type AccountChangeContent = import("@/lib/domain/cash/account-change").AccountChangeContent;
    type AccountKind = import("@/lib/domain/cash/account").AccountKind;
    type BalanceContent = import("@/lib/domain/cash/balance-confirmation").BalanceContent;
    type BookingContent = import("@/lib/domain/cash/booking").BookingContent;
    type BookingStatus = import("@/lib/domain/cash/booking").BookingStatus;
    type CorrectionContent = import("@/lib/domain/cash/correction").CorrectionContent;
    type CorrectionStatus = import("@/lib/domain/cash/correction").CorrectionStatus;
    type DayContent = import("@/lib/domain/cash/statements/day").DayContent;
    type SignOffStatus = "awaiting" | "agreed" | "disputed" | "superseded";
    type EntryKind = import("@/lib/domain/cash/position").EntryKind;
    type ExpectedStatus = import("@/lib/domain/cash/expected").ExpectedStatus;
    type MovementKind = import("@/lib/domain/cash/booking").MovementKind;
    type Remarks = Remark[];
    type Posted = { cash: PostedEntry };

    interface LogBodies
      extends
        ProposalBodies<"account", AccountChangeContent, object, Partial<Posted>>,
        Omit<ProposalBodies<"balance", BalanceContent>, "balance.propose">,
        ProposalBodies<"booking", BookingContent, object, Posted, "approve">,
        ProposalBodies<"correction", CorrectionContent, object, object, "approve">,
        Record<`expected.${ExpectedAction}`, { item: object; entrySeq: number | null }> {
      "fund.account": Posted;
      "balance.propose": { number: string; content: BalanceContent };
      "booking.offer": { content: BookingContent; confirmation: string; statementLine: string; expectedItem: string };
      "booking.match": Posted & Omit<LogBodies["booking.offer"], "confirmation">;
      "booking.replace": Posted & { instructionId: string; entrySeq: number; replacedBy: number };
      "correction.post": Posted & { entrySeq: number };
      "expected.enter": { item: object; sourceId?: string };
      "statement.import": AccountKey & { number: number; name: string | null; sha256?: string } & {
        closings: object;
        linesDigest: string;
        directions?: string;
        added: number;
        repeated: number;
      };
      "statement.match": AccountKey & { ties: { lineId: string; entrySeq: number }[] };
      "statement.explain": { reference: string; explanation: string; untiedFrom: number | null };
      "statement.confirm": Signed<object>;
      "statement.withdraw": Reason;
      "reconciliation.agree": Signed<DayContent>;
      "reconciliation.dispute": Reason;
      "reconciliation.sign": Signed<DayContent> & { round: number };
    }
  }
}
