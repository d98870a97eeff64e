import { z } from "zod";
import { ERROR_STAGES } from "@/lib/domain/accounting/exceptions/valuation-error";
import { FEE_EXCLUSIONS } from "@/lib/domain/agreements/terms/money-terms";
import { differenceSchema, GRADES, VALUATION_STATUSES } from "./compare";
import { classFiguresSchema, valuedClassSchema } from "./figures";

export const valuationPath = (code: string, date: string): string =>
  `/fees/valuations/${encodeURIComponent(code)}/${date}`;

const shown = z.array(valuedClassSchema).nullable();

export const valuationViewSchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  date: z.string(),
  href: z.string(),
  status: z.enum(VALUATION_STATUSES),
  entered: z.object({ manager: z.boolean(), custodian: z.boolean() }),
  shareClasses: z.array(z.string().nullable()).describe("The lines that a side enters"),
  exclusions: z.array(z.enum(FEE_EXCLUSIONS)).describe("The holdings that each line states"),
  manager: shown.describe("Withheld from the other side until it has entered its own"),
  custodian: shown,
  agreed: shown,
  differences: z.array(differenceSchema),
  grade: z.enum(GRADES).nullable(),
  dueDate: z.string().nullable(),
  overdue: z.boolean(),
  suspension: z
    .object({ href: z.string(), from: z.string(), until: z.string().nullable().describe("The day that it resumes") })
    .nullable()
    .describe("Under one, the day is not due"),
});
export type ValuationView = z.infer<typeof valuationViewSchema>;

/** What the manager signs to publish on its own figure. */
const publicationSchema = z.object({
  installation: z.string(),
  fundCode: z.string(),
  date: z.string(),
  manager: z.array(classFiguresSchema),
  custodian: z.array(classFiguresSchema),
});
export type Publication = z.infer<typeof publicationSchema>;

export const valuationDetailSchema = valuationViewSchema.extend({
  publication: publicationSchema.nullable().describe("What valuation.publish signs, while the two sides differ"),
  sidePocket: z
    .object({
      href: z.string(),
      pocketed: z.string().describe("How much of these net assets is in it"),
      main: shown.describe("The agreed figures without it"),
    })
    .nullable(),
  counted: z.array(z.array(valuedClassSchema)).describe("Each set of figures that has counted, oldest first"),
  errors: z.array(
    z.object({
      href: z.string(),
      title: z.string(),
      shareClass: z.string().nullable(),
      published: z.string(),
      stage: z.enum([...ERROR_STAGES, "dismissed"]),
    }),
  ),
  history: z.array(
    z.object({
      at: z.string(),
      by: z.string(),
      what: z.enum(["manager", "custodian", ...VALUATION_STATUSES]),
      figures: shown,
      reason: z.string().nullable(),
    }),
  ),
});
export type ValuationDetail = z.infer<typeof valuationDetailSchema>;
