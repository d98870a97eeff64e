import { RATE_SCALE, scaledRate } from "@/lib/domain/accounting/fees/rate";
import type { ExceptionTerms } from "@/lib/domain/agreements/duties/valuation-exceptions";
import { rateOfPercent } from "@/lib/domain/agreements/terms/parts";
import type { Side } from "@/lib/domain/platform/actor";
import { divideHalfUp } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";

export const ERROR_CAUSES = ["calculation", "managerData", "custodianData", "outside"] as const;
export const SHARING_RULES = ["manager", "custodian", "feeRates", "fault", "neither"] as const;
type SharingRule = (typeof SHARING_RULES)[number];

export interface ErrorFacts {
  cause: (typeof ERROR_CAUSES)[number];
  custodianAgreed: boolean;
  custodianWrong: boolean;
  /** The custodian's share of the fault, where the two sides must agree one. */
  custodianPercent?: string;
  /** The management and custody fees' annual rates on the error's day. */
  rates: Record<Side, string>;
  fundLoss: bigint;
  holderLoss: bigint;
}

type Shares = Record<Side, bigint>;

export interface Compensation {
  rule: SharingRule;
  /** In the end, of both losses. */
  bears: Shares;
  /** What each pays into the fund. */
  paysFund: Shares;
  /** What the custodian owes a manager that has paid first. */
  reimbursed: bigint;
}

function ruleFor(terms: ExceptionTerms, { cause, custodianAgreed, custodianWrong }: ErrorFacts): SharingRule {
  if (cause === "outside") return terms.managerFirst ? "manager" : "neither";
  if (terms.informantPays && cause !== "calculation") return cause === "managerData" ? "manager" : "custodian";
  const isLiable = { always: true, ifAgreed: custodianAgreed, ifWrong: custodianWrong }[terms.custodianLiable];
  return isLiable ? terms.sharedBy : "manager";
}

function weightsFor(rule: SharingRule, { custodianPercent, rates, fundLoss, holderLoss }: ErrorFacts): Shares {
  const field = "values.custodianPercent";
  if (rule !== "fault" && custodianPercent !== undefined) throw refusal("ERROR_SHARE_IS_SET", {}, field);
  if (rule === "fault") {
    const share = rateOfPercent(custodianPercent ?? (fundLoss + holderLoss === 0n ? "0" : ""));
    if (share === null) throw refusal("ERROR_SHARE_NEEDED", {}, field);
    return { manager: RATE_SCALE - scaledRate(share), custodian: scaledRate(share) };
  }
  if (rule !== "feeRates") return { manager: BigInt(rule === "manager"), custodian: BigInt(rule === "custodian") };
  const weights = { manager: scaledRate(rates.manager), custodian: scaledRate(rates.custodian) };
  if (weights.manager + weights.custodian === 0n) throw refusal("ERROR_NO_FEE_RATES");
  return weights;
}

/** The custodian's part is rounded half up, and the manager's is the rest. With no weights, nobody has a part. */
function split(amount: bigint, { manager, custodian }: Shares): Shares {
  if (manager + custodian === 0n) return { manager: 0n, custodian: 0n };
  const part = divideHalfUp(amount * custodian, manager + custodian);
  return { manager: amount - part, custodian: part };
}

export function compensationFor(terms: ExceptionTerms, facts: ErrorFacts): Compensation {
  const rule = ruleFor(terms, facts);
  const weights = weightsFor(rule, facts);
  const bears = split(facts.fundLoss + facts.holderLoss, weights);
  return terms.managerFirst
    ? { rule, bears, paysFund: { manager: facts.fundLoss, custodian: 0n }, reimbursed: bears.custodian }
    : { rule, bears, paysFund: split(facts.fundLoss, weights), reimbursed: 0n };
}

/** In proportion to what each bore. The running total is what is split, so rounding never adds up. */
export function shareRecovery(bears: Shares, earlier: bigint, amount: bigint): Shares {
  const [before, after] = [split(earlier, bears), split(earlier + amount, bears)];
  return { manager: after.manager - before.manager, custodian: after.custodian - before.custodian };
}
