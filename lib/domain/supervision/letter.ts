import { z } from "zod";
import { PARTIES, type Side } from "@/lib/domain/platform/actor";
import { dateText, type FileRef, fileRefSchema, signatureText, text, uuidText } from "@/lib/domain/platform/text";
import { MAX_BREACHES_AT_ONCE } from "./breaches/breach";
import { type ClearingWarning, warningSchema } from "./clearing/warning";

export const MAX_CURE_DAYS = 60;
export const MAX_LETTER_FILES = 10;
export const MAX_LETTER_TEXT = 5000;
export const MAX_LETTER_STEPS = 100;

export const LETTER_STATUSES = ["awaiting-reply", "replied", "cured", "withdrawn"] as const;
export type LetterStatus = (typeof LETTER_STATUSES)[number];

export const LETTER_ACTIONS = ["reply", "recheck", "report", "withdraw"] as const;
export type LetterAction = (typeof LETTER_ACTIONS)[number];

export const FINDINGS = ["cured", "not-cured"] as const;

const writing = {
  text: text(MAX_LETTER_TEXT),
  attachments: z.array(fileRefSchema).max(MAX_LETTER_FILES).default([]),
  signature: signatureText.optional(),
};

export const noticedBreachSchema = z.object({
  id: uuidText,
  cureBy: dateText.nullable().describe("The breach's own cure date or, if it has no cure period, that of `cureDays`"),
});
export type NoticedBreach = z.output<typeof noticedBreachSchema>;

export const letterDraftSchema = z.object({
  id: uuidText.describe("Chosen by the caller and signed, so that one signature makes one letter"),
  fundCode: text(20),
  instructionId: uuidText.nullish().describe("A sent instruction of that fund"),
  subject: text(120),
  breach: z.boolean().default(false).describe("It concerns a breach of law or of the fund contract"),
  cureDays: z.int().min(1).max(MAX_CURE_DAYS).describe("Working days in which to put it right"),
  breaches: z
    .array(noticedBreachSchema)
    .min(1)
    .max(MAX_BREACHES_AT_ONCE)
    .optional()
    .describe("The fund's breaches of limits that the custodian gives notice of"),
  clearing: warningSchema
    .optional()
    .describe("The custodian's warning. Its `due` must be the terms', and replaces `cureDays`"),
  ...writing,
});
export type LetterDraft = z.input<typeof letterDraftSchema>;

const step = z.object({
  version: z.int().min(1).max(1_000_000).describe("The letter's, before this step"),
  ...writing,
});

export const LETTER_STEP_SCHEMAS = {
  reply: step,
  recheck: step.extend({ finding: z.enum(FINDINGS) }),
  report: step.extend({ regulator: text(120), reportedOn: dateText, reference: text(80) }),
  withdraw: step,
} satisfies Record<LetterAction, z.ZodType>;

/** What a letter's sender signs. Every later step is signed over it too. */
export interface LetterContent {
  installation: string;
  id: string;
  fundCode: string;
  instructionId: string | null;
  from: Side;
  subject: string;
  text: string;
  breach: boolean;
  cureDays: number;
  /** Absent unless it is about breaches of limits. */
  breaches?: NoticedBreach[];
  /** Absent unless it warns of a settlement that cannot be met. */
  clearing?: ClearingWarning;
  attachments: FileRef[];
}

export function letterContentOf(
  { signature: _signature, instructionId, breaches, clearing, ...draft }: z.output<typeof letterDraftSchema>,
  place: Pick<LetterContent, "installation" | "from">,
): LetterContent {
  return {
    ...place,
    ...draft,
    instructionId: instructionId ?? null,
    ...(breaches && { breaches }),
    ...(clearing && { clearing }),
  };
}

export const letterStepSchema = z.object({
  action: z.enum(["send", ...LETTER_ACTIONS]),
  side: z.enum(PARTIES),
  by: z.object({ id: z.string(), name: z.string() }),
  at: z.string(),
  text: z.string(),
  attachments: z.array(fileRefSchema),
  keyFingerprint: z.string(),
  number: z.string().optional().describe("A letter's or a reply's own number"),
  late: z.boolean().optional().describe("On the first reply to a demand: it came after the reply date"),
  finding: z.enum(FINDINGS).optional(),
  report: z.object({ regulator: z.string(), reportedOn: z.string(), reference: z.string() }).optional(),
});
export type LetterStep = z.output<typeof letterStepSchema>;

/** Whether any of the breaches of limits that a letter names is so. */
export type BreachFlags = Record<"open" | "missed" | "reportDue" | "unreported", boolean>;

export interface Letter {
  number: string;
  content: LetterContent;
  status: LetterStatus;
  sentDate: string;
  replyBy: string;
  cureBy: string;
  reportFrom: string | null;
  reportAtOnce: boolean;
  /** Their count is the letter's version. */
  steps: LetterStep[];
  /** Where it names breaches of limits, they say what is overdue and what must be reported. */
  breaches?: BreachFlags;
}
