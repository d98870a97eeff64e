import type { Agreed } from "@/lib/domain/agreements/fund-life/agreed";
import type { Effect } from "@/lib/domain/agreements/notices/take-effect";
import type { TakesEffect } from "@/lib/domain/agreements/terms/terms";
import type { CallBack } from "@/lib/domain/identity/views";
import type { Side } from "@/lib/domain/platform/actor";
import type { CalendarChange } from "./calendar/calendar-history";
import type { ConfirmingCall } from "./notices/confirm-notice";

type NoticeEffect = Omit<Effect, "effectiveAt"> & {
  effectiveAt: string;
  rank: number;
  takesEffect: TakesEffect;
  call: ConfirmingCall;
  originalReceived: boolean;
};

declare global {
  namespace Stored {
    type FundProposal = import("@/lib/domain/agreements/fund-proposal").FundProposal;
    type JoinContent = import("@/lib/domain/agreements/joining").JoinContent;
    type MatterContent = import("@/lib/domain/agreements/matters/matter").MatterContent;
    type FundStatus = import("@/lib/server/agreements/funds/fund").FundStatus;
    type ListChangeContent = import("@/lib/domain/agreements/lists/change").ChangeContent;
    type ListItem = import("@/lib/domain/agreements/lists/entry").ListItem;
    type ListKind = import("@/lib/domain/agreements/lists/entry").ListKind;
    type ListItems = ListItem[];
    type DroppedLines = import("@/lib/domain/agreements/lists/shared-list").DroppedLine[];
    type SharedKind = import("@/lib/domain/agreements/lists/shared-list").SharedKind;
    type NoticeContent = import("@/lib/domain/agreements/notices/notice").NoticeContent;
    type NoticeStatus = import("@/lib/domain/agreements/notices/notice").NoticeStatus;
    type SignedTerms = import("@/lib/domain/agreements/terms/terms").SignedTerms;
    type TermsChangeContent = import("@/lib/domain/agreements/terms/change").TermsChangeContent;
    type NoticeDecision = { call?: ConfirmingCall; reason?: string };
    type InForce = { termsId: string; termsVersion: number };

    interface LogBodies
      extends
        ProposalBodies<"fund", FundProposal, object, InForce>,
        ProposalBodies<"join", JoinContent, object, object>,
        ProposalBodies<"matter", MatterContent, Record<"key" | "answerBy", string | null>, { remarks: string | null }>,
        ProposalBodies<"terms", TermsChangeContent, object, InForce>,
        ProposalBodies<"notice", NoticeContent, object, NoticeEffect>,
        ProposalBodies<
          "list",
          ListChangeContent,
          { removed: ListItem[] },
          { entryIds: string[]; effectiveAt: string }
        > {
      "fund.rename": { agreed: Agreed };
      "fund.close": { closedOn: string; agreed: Agreed };
      "notice.original": { number: string };
      "key.confirm": Signed<CallBack["content"]> & { call: ConfirmingCall };
      "audit.grant": { id: string; auditor: Named; side: Side; fromDate: string | null; toDate: string | null };
      "audit.revoke": { id: string; side: Side; auditorId: string };
      "shared-list.save": { kind: SharedKind; name: string; revision: string; items: ListItems; fundCodes: string[] };
      "shared-list.remove": { name: string };
      "desk.save": { name: string; fundCodes: string[]; people: Named[] };
      "desk.remove": { name: string };
      "preset.save": { name: string; digest: string };
      "preset.rename": { name: string };
      "preset.remove": { name: string };
      "calendar.set": Omit<CalendarChange, "at" | "actor">;
    }
  }
}
