import { FROM_EITHER, FROM_EITHER_ADMIN, FROM_MANAGER } from "@/lib/domain/agreements/matters/matter";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";

/* The matters by which a fund begins, changes and ends. */

const [text, note, date, decimal, file] = [
  { kind: "text" },
  { kind: "note" },
  { kind: "date" },
  { kind: "decimal" },
  { kind: "file" },
] as const;
const files = { kind: "files", optional: true } as const;
const currency = { kind: "choice", options: CURRENCIES } as const;
const sums = { kind: "rows", fields: { currency, amount: decimal } } as const;

/** 验资. */
export const LAUNCH = {
  name: "launch",
  family: "fund",
  by: FROM_MANAGER,
  fields: {
    firm: text,
    receivedOn: date,
    accountants: { kind: "rows", fields: { accountant: text, licence: text } },
    verified: sums,
    sponsorStake: { kind: "amount", optional: true },
    file,
  },
  found: { received: sums },
} as const;

export const RENAMING = {
  name: "renaming",
  family: "fund",
  by: FROM_EITHER_ADMIN,
  fields: { newName: text, reason: note, files },
  found: { formerName: text },
} as const;

export const LIQUIDATION = {
  name: "liquidation",
  family: "fund",
  by: FROM_EITHER_ADMIN,
  fields: { date, reason: note, files },
} as const;

const STEP = { family: "fund", by: FROM_EITHER, follows: [LIQUIDATION.name] } as const;

export const LIQUIDATION_GROUP = {
  ...STEP,
  name: "liquidation-group",
  fields: { date, members: note, files },
} as const;

export const LIQUIDATION_EXTENSION = {
  ...STEP,
  name: "liquidation-extension",
  fields: { until: date, reason: note, files },
} as const;

/** In the order in which the law has them paid. */
export const RANKS = ["costs", "tax", "debts", "holders"] as const;
export type Rank = (typeof RANKS)[number];

export const LIQUIDATION_CLAIMS = {
  ...STEP,
  name: "liquidation-claims",
  fields: {
    claims: {
      kind: "rows",
      fields: {
        rank: { kind: "choice", options: RANKS },
        payee: text,
        account: text,
        currency,
        amount: { ...decimal, optional: true },
      },
    },
    files,
  },
  found: { available: sums },
} as const;

export const LIQUIDATION_REPORT = {
  ...STEP,
  name: "liquidation-report",
  fields: { date, file, auditReport: file, legalOpinion: file },
} as const;

export const LIQUIDATION_ANNOUNCEMENT = { ...STEP, name: "liquidation-announcement", fields: { date, files } } as const;

export const LIQUIDATION_STOP = {
  ...STEP,
  name: "liquidation-stop",
  by: FROM_EITHER_ADMIN,
  fields: { reason: note, files },
} as const;

export const CLOSING = {
  ...STEP,
  name: "closing",
  by: FROM_EITHER_ADMIN,
  fields: { note: { ...note, optional: true }, files },
  found: { accounts: { kind: "rows", fields: { account: text, bankName: text, currency, balance: decimal } } },
} as const;
