import { z } from "zod";

/** A contract's half-years and years count from the day on which it took effect. An `event` has no period. */
export const CYCLES = [
  "month",
  "quarter",
  "first-half",
  "half-year",
  "year",
  "contract-half-year",
  "contract-year",
  "event",
] as const;
export type Cycle = (typeof CYCLES)[number];

export const SPAN_UNITS = ["working-days", "days", "months"] as const;

const spanSchema = z.strictObject({ count: z.int().min(0).max(120), unit: z.enum(SPAN_UNITS) });
export type Span = z.infer<typeof spanSchema>;

/** The kinds of matter that deliver a file. They differ in who sends and who answers. */
export type DeliveryKind = "report" | "document" | "register" | "custodian-document";

interface Thing {
  kind: DeliveryKind;
  /** Those that terms can choose among, the usual one first. */
  cycles: readonly [Cycle, ...Cycle[]];
  /** The manager publishes it, and a young fund need not prepare it. */
  isPublished?: true;
  /** Its days to prepare are counted back from its date. */
  isAhead?: true;
  /** One day can have several, so each is named. */
  isNamed?: true;
}

const onEvent = (kind: DeliveryKind, more?: Partial<Thing>): Thing => ({ kind, cycles: ["event"], ...more });

/** What one side delivers to the other. Each fund's terms say which fall due, and when. */
const ALL = {
  monthly: { kind: "report", cycles: ["month"] },
  quarterly: { kind: "report", cycles: ["quarter"], isPublished: true },
  interim: { kind: "report", cycles: ["first-half"], isPublished: true },
  annual: { kind: "report", cycles: ["year"], isPublished: true },
  prospectus: { kind: "report", cycles: ["contract-year", "contract-half-year"] },
  prospectusChange: onEvent("report"),
  salesMaterial: onEvent("report", { isNamed: true }),
  register: { kind: "register", cycles: ["half-year"] },
  registerOfDay: onEvent("register"),
  contract: onEvent("document", { isNamed: true }),
  agreement: onEvent("document", { isNamed: true }),
  tradingUnit: onEvent("document", { isNamed: true, isAhead: true }),
  unitSurrender: onEvent("document", { isNamed: true }),
  benchmark: { kind: "document", cycles: ["quarter", "event"] },
  depositConfirmation: { kind: "custodian-document", cycles: ["quarter", "month"] },
  reserveRatio: { kind: "custodian-document", cycles: ["month"] },
  regulatorReport: { kind: "custodian-document", cycles: ["month"] },
  relatedParties: onEvent("custodian-document"),
} satisfies Record<string, Thing>;

export type ThingName = keyof typeof ALL;
export const THINGS: Record<ThingName, Thing> = ALL;
export const THING_NAMES = Object.keys(THINGS) as [ThingName, ...ThingName[]];

const dueTermSchema = z.strictObject({
  every: z.enum(CYCLES),
  /** From the period's end or the event, to its delivery. */
  prepare: spanSchema.nullable(),
  /** From its receipt, to the answer. */
  review: spanSchema.nullable(),
  /** From the period's end or the event, to when both sides have done and a report is published. */
  finish: spanSchema.nullable(),
});
export type DueTerm = z.infer<typeof dueTermSchema>;

/** What is null does not fall due. It can still be delivered. */
export const dueTermsSchema = z.record(z.enum(THING_NAMES), dueTermSchema.nullable()).superRefine((terms, context) => {
  for (const name of THING_NAMES) {
    const [every, { cycles }] = [terms[name]?.every, THINGS[name]];
    if (!every || cycles.includes(every)) continue;
    context.addIssue({
      code: "custom",
      path: [name, "every"],
      message: "NOT_ONE_OF",
      params: { values: cycles.join(", ") },
    });
  }
});
export type DueTerms = z.infer<typeof dueTermsSchema>;

export const NOTHING_DUE = Object.fromEntries(THING_NAMES.map((name) => [name, null])) as DueTerms;
