import { z } from "zod";
import { timingSchema } from "@/lib/domain/agreements/calendar/deadline";
import { dutiesSchema, type DutyTerms, NO_DUTIES } from "@/lib/domain/agreements/duties/duty-terms";
import {
  NO_SUPERVISION,
  supervisionSchema,
  type SupervisionTerms,
} from "@/lib/domain/agreements/limits/supervision-terms";
import { storedJsonReader } from "@/lib/domain/platform/stored-json";
import { withoutInvisibles } from "@/lib/domain/platform/typed-text";
import { dividendsSchema, feesSchema, fundingSchema, settlementSchema, valuationSchema } from "./money-terms";
import { daysSchema, typesSchema } from "./parts";

export const PRESET_IDS = ["abc-fof", "icbc-hybrid", "cmb-fof", "boc-hybrid", "cmb-qdii"] as const;
export type PresetId = (typeof PRESET_IDS)[number];

export const TAKES_EFFECT = [
  "at-confirmation",
  "later-of-stated-and-receipt",
  "stated-not-before-confirmation",
  "stated-after-confirmation",
  "later-of-stated-and-confirmation",
] as const;
export type TakesEffect = (typeof TAKES_EFFECT)[number];

export const CLAUSE_TOPICS = [
  "authority",
  "elements",
  "timing",
  "review",
  "cash",
  "wrongInstruction",
  "breach",
  "noticeChange",
  "paper",
  "lists",
  "letters",
  "valuation",
  "fees",
  "settlement",
  "dividends",
  "records",
] as const;
export type ClauseTopic = (typeof CLAUSE_TOPICS)[number];

const noticeSchema = z.strictObject({
  takesEffect: z.enum(TAKES_EFFECT),
  /** Working days by which a change is announced ahead. Less is flagged, never refused. */
  announceDays: daysSchema,
  originalDue: z.strictObject({ days: daysSchema, count: z.enum(["working", "calendar"]) }),
  /** The custodian answers in writing on the day. */
  writtenReply: z.boolean(),
  /** A fund's first notice is confirmed against its original. */
  firstNeedsOriginal: z.boolean(),
  thirdPartyStaff: z.boolean(),
  /** Working days by which the custodian announces a change of its own receiving staff. */
  custodianStaffDays: daysSchema.nullable(),
});

const faultResponseSchema = z.enum(["may-reject", "reject", "suspend"]);

const faultsSchema = z.strictObject({
  /** What the custodian does, besides telling the manager, about each kind of wrong instruction. */
  authority: faultResponseSchema,
  elements: faultResponseSchema,
  seal: faultResponseSchema,
  /** What it does about a breach of law or of the fund contract. */
  breach: z.enum(["reject", "suspend", "ask-then-reject"]),
  breachReported: z.boolean(),
});

const listsSchema = z.strictObject({
  /** Working days' notice before a confirmed change counts. */
  changeNoticeDays: daysSchema,
  /** With no list of interbank counterparties, any counterparty is allowed. */
  openMarketWithoutList: z.boolean(),
  /** Working days' notice to change the management fee's account; null where no account is notified. */
  feeAccountNoticeDays: daysSchema.nullable(),
  /** Working days by which papers for restricted securities precede the instruction. */
  restrictedPapersDays: daysSchema.nullable(),
  /** A first payment to a payee on no list is a warning. */
  warnUnknownPayee: z.boolean().optional(),
});

/**
 * Everything in which one custody agreement differs from another, as plain data, in the form that is signed. A term
 * that is added after a release is optional here, since a default would change what programs sign.
 */
export const termsSchema = z
  .strictObject({
    /** The preset that these terms started from. */
    preset: z.enum(PRESET_IDS).nullable(),
    timing: timingSchema,
    /** The legal time of arrival is the moment of 托管行已接收. */
    arrival: z.literal("status-received"),
    funding: fundingSchema,
    notice: noticeSchema,
    attachmentRequired: typesSchema,
    /** The custodian may waive an interbank instruction's trade ticket. */
    ticketWaivable: z.boolean(),
    faults: faultsSchema,
    shortFunds: z.strictObject({
      /** Types that count as received once the money is there, without the manager saying so. */
      automaticFor: typesSchema,
      /** Other settlements are paid before IPO subscriptions. */
      ipoLast: z.boolean(),
    }),
    execution: z.strictObject({
      cancelUntil: z.literal("execution"),
      /** The custodian returns the executed instruction, stamped. */
      stampedReturn: z.boolean(),
      /** A time deposit is withdrawn early only as a whole. */
      wholeWithdrawalOnly: z.boolean().optional(),
    }),
    paper: z.strictObject({
      use: z.enum(["fallback", "regular"]),
      /** It comes from a registered number or mailbox, or is announced from a registered phone. */
      registeredSourceOnly: z.boolean(),
      custodianCopyGoverns: z.boolean(),
      /** The manager must confirm each paper by phone. */
      phoneConfirmation: z.boolean(),
      /** The signers' own seals or signatures are compared as well as the reserved seal. */
      signersCompared: z.boolean(),
      /** Working days within which the original follows a fax or mail; null where the manager keeps it. */
      originalDueDays: daysSchema.nullable(),
    }),
    lists: listsSchema,
    letters: z.strictObject({ replyDays: daysSchema, reportUncured: z.boolean() }),
    valuation: valuationSchema,
    fees: feesSchema,
    settlement: settlementSchema,
    dividends: dividendsSchema,
    supervision: supervisionSchema.optional(),
    duties: dutiesSchema.optional(),
    /** `years` is null for the statutory term. */
    records: z.strictObject({ years: z.int().min(1).max(100).nullable() }),
    /** Where the agreement deals with each topic, such as "六（四）". */
    clauses: z.record(z.enum(CLAUSE_TOPICS), z.string().overwrite(withoutInvisibles).max(40)),
    /** Dotted paths of the terms that the agreement leaves open. A path covers everything beneath it. */
    assumed: z.array(z.string().max(80)).max(100),
  })
  .superRefine((terms, context) => {
    terms.fees.items.forEach(({ shareClass }, index) => {
      if (shareClass === null || terms.valuation.shareClasses.includes(shareClass)) return;
      const path = ["fees", "items", index, "shareClass"];
      context.addIssue({ code: "custom", path, message: "SHARE_CLASS_UNKNOWN" });
    });
  });
export type SignedTerms = z.infer<typeof termsSchema>;

export const supervisionOf = (terms: SignedTerms): SupervisionTerms => terms.supervision ?? NO_SUPERVISION;

export const dutiesOf = (terms: SignedTerms): DutyTerms => terms.duties ?? NO_DUTIES;

/** What each later term is in an agreement that was signed without it. */
const wholeTermsSchema = termsSchema.transform((terms) => ({
  ...terms,
  execution: { wholeWithdrawalOnly: false, ...terms.execution },
  lists: { warnUnknownPayee: false, ...terms.lists },
  supervision: supervisionOf(terms),
  duties: dutiesOf(terms),
}));

/** What rules go by: no term is missing. */
export type Terms = z.output<typeof wholeTermsSchema>;

export const readTerms = storedJsonReader("terms", wholeTermsSchema);

/** Whether the term at `path`, or any part of it, is an assumption. */
export function isAssumed(terms: Pick<Terms, "assumed">, path: string): boolean {
  return terms.assumed.some((assumed) => `${path}.`.startsWith(`${assumed}.`) || assumed.startsWith(`${path}.`));
}
