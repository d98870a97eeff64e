import type { DutyTerms } from "@/lib/domain/agreements/duties/duty-terms";
import { type ExceptionTerms, NO_EXCEPTION_TERMS } from "@/lib/domain/agreements/duties/valuation-exceptions";
import type { DutiesPart } from "./part";

type Part = DutiesPart<Pick<DutyTerms, "valuation">>;

const part = (own: Partial<ExceptionTerms>, ...assumed: (keyof ExceptionTerms)[]): Part["usual"] => ({
  terms: { valuation: { ...NO_EXCEPTION_TERMS, ...own } },
  assumed: assumed.map((name) => `valuation.${name}`),
});

const BY_FEE_RATES = { sharedBy: "feeRates", custodianLiable: "ifAgreed", managerFirst: true } as const;

export const VALUATION_EXCEPTIONS: Part = {
  usual: part({ sidePocket: true }),
  "abc-fof": part({ suspendAt: "0.5", sidePocket: true }),
  "icbc-hybrid": part({ ...BY_FEE_RATES, informantPays: true }),
  "cmb-fof": part({ sidePocket: true, custodianLiable: "ifAgreed" }, "sharedBy"),
  "boc-hybrid": part({ sidePocket: true, custodianLiable: "ifWrong" }),
  "cmb-qdii": part({ ...BY_FEE_RATES, backdatedFrom: "0.005" }),
};
