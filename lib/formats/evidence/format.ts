import { z } from "zod";
import type { Instruction } from "@/lib/domain/instructions/instruction";
import { Canonical, canonicalJson, digestOf } from "@/lib/domain/platform/log/canonical";
import { LOG_FORMAT } from "@/lib/domain/platform/log/entry";
import { leftOutSchema } from "@/lib/domain/platform/period";
import { dateText, momentText, sha256Text } from "@/lib/domain/platform/text";
import { primitives } from "@/lib/formats/crypto/native";

export const EVIDENCE_FORMAT = "hufu-evidence/1";

/** For one fee that was paid on confirmations: it also holds the confirmers' keys, and a verifier must check them. */
export const FEE_EVIDENCE_FORMAT = "hufu-evidence/2";

/** For a fund's period that is wider than its auditor's grants: it has `leftOut`, and a verifier must say so. */
export const PARTIAL_EVIDENCE_FORMAT = "hufu-evidence/1-partial";

/** For one balance confirmation, whose signing is its only event. */
export const BALANCE_EVIDENCE_FORMAT = "hufu-evidence/3";
export const EVIDENCE_FORMATS = [
  EVIDENCE_FORMAT,
  FEE_EVIDENCE_FORMAT,
  PARTIAL_EVIDENCE_FORMAT,
  BALANCE_EVIDENCE_FORMAT,
] as const;

/** A file's members, in their order. It is alphabetical, so that a tool which sorts keys does no harm. */
export const MEMBERS = ["about", "basis", "events", "files", "seal"] as const;
export type Member = (typeof MEMBERS)[number];
export const LISTS = ["basis", "events", "files"] as const satisfies Member[];

const count = z.int().min(0);
const hashes = z.array(z.base64().length(44)).max(64);
const salted = { salt: z.string(), body: z.record(z.string(), z.unknown()) };
const days = z.array(dateText);

const scopeSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("instruction"), id: z.string() }),
  z.strictObject({ kind: z.literal("balance"), id: z.string() }),
  z.strictObject({
    kind: z.literal("fund"),
    from: dateText,
    to: dateText,
    start: count.describe("The first entry in `events`"),
    frontier: hashes.describe("The roots of the perfect subtrees before it"),
    leftOut: leftOutSchema.optional(),
  }),
]);

export const aboutSchema = z.strictObject({
  format: z.enum(EVIDENCE_FORMATS),
  installation: z.string(),
  fundLog: z.string(),
  scope: scopeSchema,
  madeAt: momentText,
  madeFor: z.enum(["manager", "custodian", "auditor"]),
  withDrafts: z.boolean(),
  logs: z.array(
    z.strictObject({
      id: z.string(),
      checkpoint: z.string(),
      since: z.array(z.strictObject({ size: count, proof: hashes })),
    }),
  ),
  calendar: z.record(
    z.string(),
    z.object({ confirmed: z.boolean(), holidays: days, makeupWorkdays: days, exchangeOnlyClosures: days }),
  ),
});
export type About = z.infer<typeof aboutSchema>;
export type FundScope = Extract<About["scope"], { kind: "fund" }>;

export const entrySchema = z.strictObject({
  header: z.strictObject({
    format: z.int().min(1).max(LOG_FORMAT),
    log: z.string(),
    seq: count,
    at: momentText,
    kind: z.string(),
    audience: z.enum(["manager", "custodian", "both", "organisation", "counterparties"]),
    subject: sha256Text,
    subjectSeq: count,
    bodyHash: sha256Text,
  }),
  body: salted.body.optional(),
  salt: salted.salt.optional(),
  unsealed: z.strictObject(salted).optional(),
  proof: hashes.optional(),
  stored: salted.body.optional().describe("On an instruction's last event: what the server's tables say of it"),
});
export type Entry = z.infer<typeof entrySchema>;

/** The parts of an entry that are hashed both for the seal and by themselves. */
export interface EntryForms {
  header: Canonical;
  body?: Canonical;
}

/** A copy that hashes as the entry does. It takes whatever the file holds, before its shape is known. */
export function withForms(entry: unknown): unknown {
  if (typeof entry !== "object" || entry === null || Array.isArray(entry)) return entry;
  const copy: Record<string, unknown> = { ...entry };
  for (const part of ["header", "body"]) if (copy[part] !== undefined) copy[part] = new Canonical(copy[part]);
  return copy;
}

export const fileSchema = z.strictObject({ sha256: sha256Text, base64: z.string() });

export const evidenceSchema = z.object({
  about: aboutSchema,
  basis: z.array(entrySchema),
  events: z.array(entrySchema),
  files: z.array(fileSchema),
  seal: z.string(),
});

/** The `stored` member of an instruction in this state. `minorUnits` is its amount. */
export function storedOf(instruction: Instruction, minorUnits: bigint): Record<string, unknown> {
  const { version, status, payDate, deadline, late, receivedAt, releasedAt, executedAt } = instruction;
  const content = { digest: digestOf(instruction.content), minorUnits: String(minorUnits) };
  return { version, status, ...content, payDate, deadline, late, receivedAt, releasedAt, executedAt };
}

/** Hashes all that a file says, item by item, whatever its spacing. The seal signs the result. */
export class SealHash {
  private readonly hash = primitives.startHash();

  add(member: Member, item: unknown): void {
    this.hash.update(`${member} ${canonicalJson(item)}\n`);
  }

  text(format: About["format"]): string {
    return `${format}\n${primitives.encodeBase64(this.hash.digest())}\n`;
  }
}
