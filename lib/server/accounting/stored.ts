import type { FiguresView } from "@/lib/domain/accounting/fees/month-figures";
import type { PlanSums } from "@/lib/domain/accounting/settlement/dividend";
import type { FeeContent, KeptConfirmation } from "@/lib/domain/instructions/debts/fee-payment";
import type { Side } from "@/lib/domain/platform/actor";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { Params } from "@/lib/domain/platform/refusal";

declare global {
  namespace Stored {
    type Amounts = import("@/lib/domain/accounting/settlement/figures").Amounts;
    type FeeType = import("@/lib/domain/platform/instruction-types").FeeType;
    type LineKind = import("@/lib/domain/accounting/settlement/figures").Figure | "carried";
    type Figures = import("@/lib/domain/accounting/valuation/figures").Figures;
    type PlanContent = import("@/lib/domain/accounting/settlement/dividend").PlanContent;
    type PlanStatus = import("@/lib/domain/accounting/settlement/dividend").PlanStatus;
    type SettleDates = import("@/lib/domain/accounting/settlement/figures").SettleDates;
    type SettlementType = import("@/lib/domain/accounting/settlement/standing").SettlementType;
    type ValuationStatus = import("@/lib/domain/accounting/valuation/compare").ValuationStatus;
    type Hold = { code: string; params?: Params };
    type FeeConfirmations = KeptConfirmation[];
    type Compared = { date: string; status: ValuationStatus; reason?: string };

    type Checked = { checks: CheckResults; replacesId?: string | null };

    interface LogBodies extends ProposalBodies<"dividend", PlanContent, Checked, Checked & { sums: PlanSums }> {
      "valuation.enter": { date: string; side: Side; figures: Figures };
      "valuation.compare": Compared & Record<Side, Figures> & { differences: object[] };
      "valuation.publish": Omit<Compared, "date"> & Signed<object>;
      "fee.accrue": { type: FeeType; month: string; payBy: string; accrued: string; termsId: string };
      "fee.state": { type: FeeType; month: string; side: Side; accrued: string | null };
      "fee.compare": Omit<FiguresView, "entered" | "difference"> & { type: FeeType; month: string; reason?: string };
      "fee.confirm": Signed<FeeContent>;
      "settlement.figures": { currency: Currency; tradeDate: string; revision: number; late: boolean } & {
        amounts: Amounts;
        settleDates: SettleDates;
        filename?: string;
      };
      "settlement.net": { currency: Currency; date: string; was: string; net: string };
      "settlement.carry": Reason & { currency: Currency; from: string; to: string; amount: string };
    }
  }
}
