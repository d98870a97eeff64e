import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { invalid } from "@/lib/domain/platform/refusal";
import type { Words } from "@/lib/i18n/words";
import { instructionFilterSchema } from "@/lib/server/instructions/queries/filter";
import { paging } from "@/lib/server/platform/paging";

export const REPORT_PAGE_SIZE = 100;

export const reportFilterSchema = instructionFilterSchema.pick({ fund: true, from: true, to: true, cursor: true });
export type ReportFilter = z.output<typeof reportFilterSchema>;

const lineSchema = z.object({
  href: z.string().nullable().describe("The record's page"),
  record: z.string().describe("Its number, or a person's name"),
  owner: z.string().describe("The fund's code, or the organisation's name"),
  date: z.string(),
  subject: z.string(),
  money: z.object({ amount: z.string(), currency: z.string() }).nullable(),
  notes: z.array(z.string()).describe("What was found, in the caller's language"),
});
export type ReportLine = z.output<typeof lineSchema>;

export const reportPageSchema = pageOf(lineSchema);
type ReportPage = z.output<typeof reportPageSchema>;

export interface Report {
  count(actor: Actor, filter: ReportFilter): Promise<number>;
  page(actor: Actor, filter: ReportFilter, t: Words): Promise<ReportPage>;
}

/** A report on something rare enough to be gathered whole. */
export function shortReport<Found>(
  find: (actor: Actor, filter: ReportFilter) => Promise<Found[]>,
  lineOf: (found: Found, t: Words) => ReportLine,
): Report {
  return {
    count: async (actor, filter) => (await find(actor, filter)).length,
    async page(actor, filter, t) {
      const { cursor = "0" } = filter;
      if (!/^\d{1,9}$/.test(cursor)) throw invalid({ field: "cursor", code: "MALFORMED" });
      const lines = (await find(actor, filter)).map((found) => lineOf(found, t));
      const rest = lines.sort((a, b) => b.date.localeCompare(a.date)).slice(Number(cursor));
      return paging(REPORT_PAGE_SIZE).cut(rest, () => String(Number(cursor) + REPORT_PAGE_SIZE));
    },
  };
}
