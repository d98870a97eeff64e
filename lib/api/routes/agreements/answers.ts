import { z } from "zod";
import { NOTICE_STATUSES, noticeContentSchema } from "@/lib/domain/agreements/notices/notice";
import { personTodaySchema } from "@/lib/domain/agreements/notices/people-today";
import { TAKES_EFFECT, termsSchema } from "@/lib/domain/agreements/terms/terms";
import { standingSchema } from "@/lib/domain/platform/proposal";
import { PARTIES } from "@/lib/domain/platform/actor";
import { bankAccount, currency, date, id } from "@/lib/domain/platform/shapes";
import { momentText, sha256Text } from "@/lib/domain/platform/text";
import { FUND_STATUSES } from "@/lib/server/agreements/funds/fund";

const parties = { managerName: z.string(), custodianName: z.string() };
const done = z.object({ by: z.string(), at: momentText });
const fund = z.object({
  id,
  code: z.string(),
  name: z.string(),
  status: z.enum(FUND_STATUSES),
  ...parties,
  absentSide: z.enum(PARTIES).nullable().describe("The party that has not joined, if one has not"),
  closedOn: z.string().nullable().describe("From this day its record is read-only. Its status stays `open`"),
});
const datedNotice = z.object({ id, number: z.string(), effectiveAt: momentText }).nullable();

export const listedFundAnswer = fund.extend({ currencies: z.array(currency), inForce: datedNotice, next: datedNotice });

export const fundAnswer = fund.extend({
  ...standingSchema.shape,
  openedAt: momentText.nullable(),
  accounts: z.array(
    bankAccount.extend({ id: z.string(), kind: z.string().describe("As in GET /funds/{code}/accounts") }),
  ),
  terms: z.object({ version: z.int(), effectiveAt: momentText, terms: termsSchema }).nullable(),
  agreement: z
    .object({ name: z.string(), sha256: sha256Text })
    .nullable()
    .describe("Fetch it with GET /files/{sha256}"),
  proposal: z.looseObject({ code: z.string() }).nullable().describe("The content to sign, until the fund opens"),
  closed: done.extend({ reason: z.string() }).nullable(),
});

export const noticeOutcomeAnswer = z.object({
  id,
  number: z.string(),
  status: z.enum(NOTICE_STATUSES),
});

const inFund = z.object({
  code: z.string(),
  name: z.string(),
  takesEffect: z.enum(TAKES_EFFECT),
  effectiveAt: momentText.nullable(),
  shortNotice: z.boolean(),
});
const forecasts = z.array(inFund.extend({ needsOriginal: z.boolean(), overtakenBy: z.string().nullable() }));

export const preparedNoticeAnswer = z.object({ content: noticeContentSchema, forecasts });

export const noticeAnswer = noticeOutcomeAnswer.extend({
  ...parties,
  ...standingSchema.shape,
  content: noticeContentSchema.nullable(),
  changedPeople: z.array(personTodaySchema).describe("Those named who are now disabled, without a role or renamed"),
  digest: sha256Text,
  proposed: done,
  decided: done.extend({ reason: z.string().optional() }).nullable(),
  originalReceivedAt: momentText.nullable(),
  effects: z.array(
    inFund.extend({ until: momentText.nullable(), standing: z.string(), originalDueDate: date.nullable() }),
  ),
  forecasts,
});
