import type { DutyTerms } from "@/lib/domain/agreements/duties/duty-terms";
import {
  type Cycle,
  type DueTerm,
  type DueTerms,
  NOTHING_DUE,
  type Span,
} from "@/lib/domain/agreements/duties/things-due";
import type { DutiesPart } from "./part";

const wd = (count: number): Span => ({ count, unit: "working-days" });
const days = (count: number): Span => ({ count, unit: "days" });
const months = (count: number): Span => ({ count, unit: "months" });

const due = (every: Cycle, spans: Partial<Omit<DueTerm, "every">>): DueTerm => ({
  ...{ every, prepare: null, review: null, finish: null },
  ...spans,
});

const STATUTORY: DueTerms = {
  ...NOTHING_DUE,
  monthly: due("month", { prepare: wd(5) }),
  quarterly: due("quarter", { finish: wd(15) }),
  interim: due("first-half", { finish: months(2) }),
  annual: due("year", { finish: months(3) }),
  prospectusChange: due("event", { finish: wd(3) }),
};

type Part = Pick<DutyTerms, "due" | "exemptUnderMonths" | "confirmDepositsOverMonths">;

const part = (
  own: Partial<DueTerms>,
  assumed: string[] = [],
  confirmDepositsOverMonths = 0,
): DutiesPart<Part>["usual"] => ({
  terms: { due: { ...STATUTORY, ...own }, exemptUnderMonths: 2, confirmDepositsOverMonths },
  assumed: assumed.map((name) => `due.${name}`),
});

/** Two agreements ask for it only "before" the interim and annual reports. */
const REGISTER_BEFORE_REPORTS = due("half-year", { prepare: months(2) });
const UNIT_IN_ADVANCE = due("event", { prepare: wd(1) });

export const THINGS_DUE: DutiesPart<Part> = {
  usual: part({}),
  "abc-fof": part(
    {
      monthly: due("month", { prepare: wd(5), review: days(3) }),
      quarterly: due("quarter", { review: wd(7), finish: wd(15) }),
      interim: due("first-half", { review: days(30), finish: months(2) }),
      annual: due("year", { review: days(45), finish: months(3) }),
      register: due("half-year", { prepare: wd(10) }),
      registerOfDay: due("event", { prepare: wd(10) }),
      contract: due("event", { finish: wd(10) }),
      tradingUnit: UNIT_IN_ADVANCE,
      benchmark: due("quarter", { prepare: wd(15) }),
    },
    ["tradingUnit", "benchmark"],
  ),
  "icbc-hybrid": part(
    {
      monthly: due("month", { prepare: wd(5), review: wd(3) }),
      quarterly: due("quarter", { prepare: wd(7), review: wd(7), finish: wd(15) }),
      interim: due("first-half", { prepare: days(30), review: days(30), finish: months(2) }),
      annual: due("year", { prepare: days(45), review: days(45), finish: months(3) }),
      prospectus: due("contract-year", { finish: days(45) }),
      register: due("half-year", { prepare: wd(10) }),
      registerOfDay: due("event", { prepare: wd(10) }),
      contract: due("event", { finish: wd(5) }),
    },
    ["prospectus", "register"],
  ),
  "cmb-fof": part(
    {
      monthly: due("month", { finish: wd(5) }),
      register: REGISTER_BEFORE_REPORTS,
      contract: due("event", { finish: wd(30) }),
      tradingUnit: UNIT_IN_ADVANCE,
      benchmark: due("event", {}),
      depositConfirmation: due("quarter", { prepare: wd(15) }),
      reserveRatio: due("month", { prepare: wd(2) }),
    },
    ["prospectusChange", "register", "tradingUnit", "depositConfirmation"],
    3,
  ),
  "boc-hybrid": part(
    {
      prospectus: due("contract-year", { finish: days(45) }),
      register: REGISTER_BEFORE_REPORTS,
      contract: due("event", { finish: days(30) }),
      tradingUnit: due("event", { prepare: wd(10) }),
      unitSurrender: due("event", { prepare: days(1) }),
    },
    ["prospectus", "register"],
  ),
  "cmb-qdii": part(
    {
      monthly: due("month", { prepare: wd(5), review: days(0) }),
      quarterly: due("quarter", { prepare: wd(10), review: wd(5), finish: wd(15) }),
      interim: due("first-half", { prepare: days(45), review: wd(10), finish: days(60) }),
      annual: due("year", { prepare: days(60), review: wd(10), finish: days(90) }),
      prospectus: due("contract-half-year", { finish: days(45) }),
      prospectusChange: null,
      register: due("half-year", { prepare: wd(5) }),
      registerOfDay: due("event", { prepare: wd(5) }),
      contract: due("event", { finish: wd(30) }),
      depositConfirmation: due("month", { prepare: wd(10) }),
      regulatorReport: due("month", { prepare: wd(7) }),
    },
    ["depositConfirmation"],
  ),
};
