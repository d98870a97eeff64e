import { z } from "zod";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { momentText } from "@/lib/domain/platform/text";

/**
 * What the feed and webhooks say of an entry in a fund's log. It names the record and leaves its content to the API,
 * where the reader's own rights apply: no payee, account or amount goes out in an event.
 */
export const eventSchema = z.object({
  id: z.string().describe("The same in the feed, in every try and in a replay"),
  type: z.string().describe("Such as instruction.confirm or notice.confirm"),
  timestamp: momentText,
  data: z.object({
    fundCode: z.string(),
    seq: z.int().describe("Its place in the fund's log, which orders events"),
    subjectId: z.string().describe("The id of the instruction, notice or other record"),
    instruction: z
      .object({
        number: z.string(),
        version: z.int(),
        from: z.enum(STATUSES).nullable(),
        status: z.enum(STATUSES),
        reason: z.string().nullable(),
        reasonCode: z.string().nullable(),
        bankReference: z.string().nullable(),
      })
      .optional()
      .describe("As this event left it"),
  }),
});
export type FundEvent = z.infer<typeof eventSchema>;
