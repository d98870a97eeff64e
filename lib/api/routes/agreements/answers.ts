import { z } from "zod";
import { amount, bankAccount, currency, date, fileRef, id } from "@/lib/api/routes/platform/answers";
import { MANAGER_STEPS } from "@/lib/domain/agreements/notices/notice";
import { TAKES_EFFECT, termsSchema } from "@/lib/domain/agreements/terms/terms";
import { INSTRUCTION_TYPES } from "@/lib/domain/platform/instruction-types";
import { KEY_ALGORITHMS } from "@/lib/domain/platform/signature";
import { momentText, sha256Text } from "@/lib/domain/platform/text";
import { FUND_STATUSES } from "@/lib/server/agreements/funds/fund";

const parties = { managerName: z.string(), custodianName: z.string() };
const done = z.object({ by: z.string(), at: momentText });
const fund = z.object({ id, code: z.string(), name: z.string(), status: z.enum(FUND_STATUSES), ...parties });
const datedNotice = z.object({ id, number: z.string(), effectiveAt: momentText }).nullable();

export const listedFundAnswer = fund.extend({ currencies: z.array(currency), inForce: datedNotice, next: datedNotice });

export const fundAnswer = fund.extend({
  openedAt: momentText.nullable(),
  accounts: z.array(bankAccount),
  terms: z.object({ version: z.int(), effectiveAt: momentText, terms: termsSchema }).nullable(),
  proposal: z.looseObject({ code: z.string() }).nullable().describe("The content to sign, until the fund opens"),
  closed: done.extend({ reason: z.string() }).nullable(),
});

const holder = z.object({
  name: z.string(),
  types: z.union([z.literal("all"), z.array(z.enum(INSTRUCTION_TYPES))]),
  caps: z.partialRecord(currency, amount.nullable()).nullable(),
});

export const noticeContentAnswer = z.object({
  format: z.int(),
  installation: z.string(),
  id,
  number: z.string(),
  fundCodes: z.array(z.string()),
  noticeDate: date,
  statedEffectiveAt: momentText.nullable(),
  people: z.array(
    holder.extend({
      personId: id,
      institution: z.string().optional(),
      steps: z.array(z.enum(MANAGER_STEPS)),
      keyFingerprint: sha256Text,
      specimen: sha256Text.nullable(),
      seal: sha256Text.nullable(),
    }),
  ),
  systems: z.array(
    holder.extend({
      systemId: id,
      algorithm: z.enum(KEY_ALGORITHMS),
      publicKey: z.record(z.enum(["kty", "crv", "x", "y"]), z.string()),
      fingerprint: sha256Text,
    }),
  ),
  signerTiers: z.array(z.object({ currency, above: amount, signers: z.int() })),
  reservedSeals: z.array(fileRef),
  channels: z.record(z.enum(["faxes", "phones", "mailboxes"]), z.array(z.string())),
  scan: fileRef.nullable(),
  signedBy: z.object({ name: z.string(), capacity: z.string(), powerOfAttorney: fileRef.nullable() }),
});

export const noticeOutcomeAnswer = z.object({
  id,
  number: z.string(),
  status: z.enum(["proposed", "confirmed", "declined", "withdrawn"]),
});

export const listedNoticeAnswer = noticeOutcomeAnswer.extend({
  fundCodes: z.array(z.string()),
  proposedAt: momentText,
  decidedAt: momentText.nullable(),
  shortNotice: z.boolean(),
  originalDueDate: date.nullable(),
});

const inFund = z.object({
  code: z.string(),
  name: z.string(),
  takesEffect: z.enum(TAKES_EFFECT),
  effectiveAt: momentText.nullable(),
  shortNotice: z.boolean(),
});
const forecasts = z.array(inFund.extend({ needsOriginal: z.boolean(), overtakenBy: z.string().nullable() }));

export const preparedNoticeAnswer = z.object({ content: noticeContentAnswer, forecasts });

export const noticeAnswer = noticeOutcomeAnswer.extend({
  ...parties,
  content: noticeContentAnswer.nullable(),
  digest: sha256Text,
  proposed: done,
  decided: done.extend({ reason: z.string().optional() }).nullable(),
  originalReceivedAt: momentText.nullable(),
  effects: z.array(
    inFund.extend({ until: momentText.nullable(), standing: z.string(), originalDueDate: date.nullable() }),
  ),
  forecasts,
});
