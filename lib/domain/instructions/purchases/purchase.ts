import { type Holding, subjectKey, type Trade } from "@/lib/domain/agreements/limits/fund-day";
import { isJudged, type JudgedLimit } from "@/lib/domain/agreements/limits/limit";
import type { AssetClass, Facts } from "@/lib/domain/agreements/limits/vocabulary";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { InstructionContent } from "@/lib/domain/instructions/content";
import { otherPartyOf } from "@/lib/domain/instructions/parties";
import type { InstructionType } from "@/lib/domain/platform/instruction-types";
import { shiftDecimal } from "@/lib/domain/platform/money/units";

/** The types that add to what a fund holds, each with the type under whose limits it is also tried. */
export const PURCHASE_TYPES: Partial<Record<InstructionType, InstructionType>> = {
  FUND_PURCHASE: "FUND_PURCHASE",
  FUND_SWITCH: "FUND_PURCHASE",
  DEPOSIT: "DEPOSIT",
  IPO: "IPO",
  RESTRICTED_PURCHASE: "IPO",
  INTERBANK: "INTERBANK",
};

/** A sale and the end of a repo only undo a holding. */
export const isPurchase = ({ type, bond }: InstructionContent): boolean =>
  type in PURCHASE_TYPES && bond?.side !== "SELL" && bond?.leg !== "MATURITY";

/** The limits at which an instruction is tried. None for a redemption, fee or dividend, whatever the terms list. */
export function limitsBefore(content: InstructionContent, { supervision }: Terms): JudgedLimit[] {
  if (!isPurchase(content)) return [];
  const isTried = (type: InstructionType): boolean => type === content.type || type === PURCHASE_TYPES[content.type];
  return supervision.limits.filter(isJudged).filter(({ beforePayment }) => beforePayment?.some(isTried));
}

/** What an instruction adds to the fund's holdings. */
export interface Purchase {
  /** Its class is null where the instruction does not tell. Its facts are of this lot, whatever is true of the code. */
  bought: Omit<Trade, "class"> & { class: AssetClass | null };
  /** The holding that it changes besides: cash, or the fund that is switched out of. */
  paidWith: Holding;
  /** False where the instruction has no details, so that the code is only its own number. */
  isDescribed: boolean;
}

const CLASS_OF_KIND = { BOND: "bond", NCD: "ncd", ABS: "abs" } as const;
const CLASS_OF_TYPE: Partial<Record<InstructionType, AssetClass>> = { FUND_PURCHASE: "fund", DEPOSIT: "deposit" };

/** A code may be written with its exchange, as 603000.SH. */
function security(typed: string, name: string | undefined): Pick<Holding, "code" | "exchange" | "name"> {
  const [, code = typed, exchange] = /^(.+?)(?:\.([A-Z]{2}))?$/.exec(subjectKey(typed)) ?? [];
  return { code, ...(exchange && { exchange }), name: name ?? typed };
}

type Described = Pick<Purchase["bought"], "code" | "name" | "class"> & Partial<Trade | Purchase["bought"]>;

function interbank(content: InstructionContent): Described | undefined {
  const { bond, trade, number } = content;
  if (!bond) return undefined;
  const counterparty = trade?.counterparty ?? otherPartyOf(content).name;
  const facts: Facts = { venue: "interbank", counterparty, ...(trade && { method: trade.settlementMethod }) };
  if (bond.side === "BUY")
    return {
      ...security(bond.securityCode, bond.securityName),
      class: bond.securityKind ? CLASS_OF_KIND[bond.securityKind] : null,
      // One 张 has a face value of 100 yuan.
      quantity: shiftDecimal(bond.faceValue, -2),
      facts: { ...facts, depository: bond.depository },
    };
  const code = trade?.tradeNumber ?? number;
  return {
    ...{ code, name: code, class: bond.side === "REPO" ? "repo" : "reverse-repo", action: "open" },
    facts: { ...facts, maturity: bond.maturityDate, extended: false },
  };
}

function described(content: InstructionContent): Described | undefined {
  const { heldFund, deposit, placement, restricted, payee, number } = content;
  if (heldFund) {
    const { toFundCode = heldFund.heldFundCode, toFundName = heldFund.heldFundName } = heldFund;
    return { ...security(toFundCode, toFundName), class: "fund" };
  }
  if (deposit) {
    const { maturityDate: maturity, earlyWithdrawal, agreementNumber: code = number } = deposit;
    const facts = {
      maturity,
      bank: payee.bankName,
      ...(earlyWithdrawal && { breakable: earlyWithdrawal === "ALLOWED" }),
    };
    return { code, name: payee.bankName, class: "deposit", action: "open", facts };
  }
  const shares = placement ?? restricted;
  if (!shares) return interbank(content);
  const facts = restricted && { lockedUp: true, ...(restricted.lockedUntil && { lockUpStated: true }) };
  return { ...security(shares.securityCode, shares.securityName), class: "stock", quantity: shares.quantity, facts };
}

export function purchaseOf(content: InstructionContent): Purchase {
  const { type, number, amount, heldFund } = content;
  const details = described(content);
  const unnamed = { code: number, name: number, class: CLASS_OF_TYPE[type] ?? null };
  const source =
    type === "FUND_SWITCH" && heldFund
      ? { ...security(heldFund.heldFundCode, heldFund.heldFundName), class: "fund" as const }
      : { code: "", name: "", class: "cash" as const };
  return {
    bought: { action: "buy", quantity: null, value: amount, ...(details ?? unnamed) },
    paidWith: { ...source, quantity: "0", value: details?.class === "repo" ? amount : `-${amount}` },
    isDescribed: details !== undefined,
  };
}
