import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { consistencySpans } from "@/lib/domain/platform/log/proofs";
import type { Paged } from "@/lib/domain/platform/paged";
import { notFound, refusal } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import { toBase64 } from "@/lib/formats/signed-note";
import { findFund, type FundRef } from "@/lib/server/platform/access/funds";
import { recordAuditorAccess } from "@/lib/server/platform/access/record-auditor-access";
import { paging } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { checkpointNow, currentSigner, type SignedLog } from "./sign-checkpoint";
import { rootsOf } from "./stored-log";

const PAGE = paging(10);

export const sizeSchema = z.coerce.number().int().min(1).max(2_000_000_000);

/** The fund's own log, or the roster of one of its two sides. */
export const LOG_CHOICES = ["fund", "manager", "custodian"] as const;
const logChoiceSchema = z.object({ log: z.enum(LOG_CHOICES).default("fund") });
export type LogChoice = (typeof LOG_CHOICES)[number];

export const checkpointFilterSchema = logChoiceSchema.extend({ cursor: sizeSchema.optional() });
export const checkpointChoiceSchema = logChoiceSchema.extend({
  size: sizeSchema.optional().describe("An earlier checkpoint's size. Without it, one of the whole log is signed now"),
});
export const consistencyQuerySchema = logChoiceSchema.extend({ from: sizeSchema, to: sizeSchema });

export const checkpointSchema = z.object({ size: z.int(), keyId: z.string(), note: z.string(), signedAt: z.string() });
export type CheckpointView = z.infer<typeof checkpointSchema>;

const logIdOf = (fund: FundRef, { log }: { log: LogChoice }): string =>
  ({ fund: fund.id, manager: fund.managerId, custodian: fund.custodianId })[log];

export async function listCheckpoints(
  actor: Actor,
  code: string,
  filter: z.output<typeof checkpointFilterSchema>,
): Promise<Paged<CheckpointView>> {
  const logId = logIdOf(await findFund(actor, code), filter);
  const rows = await db().checkpoint.findMany({
    where: { logId, size: { lt: filter.cursor } },
    orderBy: [{ size: "desc" }, { signedAt: "desc" }],
    take: PAGE.take,
  });
  // Two keys can have signed one size. The cursor is a size, so a page never ends between their checkpoints.
  const parted = rows[PAGE.take - 1]?.size;
  const whole = rows.filter(({ size }) => size !== parted);
  const shown = whole.length > 0 ? whole : rows;
  const items = shown.map(({ size, keyId, note, signedAt }) => ({ size, keyId, note, signedAt: toIso(signedAt) }));
  return { items, nextCursor: parted === undefined ? null : String(shown.at(-1)?.size) };
}

async function earlierCheckpoint(id: string, size: number): Promise<SignedLog> {
  const row = await db().checkpoint.findFirst({ where: { logId: id, size }, orderBy: { signedAt: "desc" } });
  if (!row) throw notFound();
  return { id, size, checkpoint: row.note };
}

/** Gives a checkpoint to keep, and remembers that this organisation has it. */
export async function takeCheckpoint(
  actor: Actor,
  code: string,
  choice: z.output<typeof checkpointChoiceSchema>,
): Promise<SignedLog> {
  const fund = await findFund(actor, code);
  const logId = logIdOf(fund, choice);
  const signed = choice.size
    ? await earlierCheckpoint(logId, choice.size)
    : await checkpointNow(logId, await currentSigner());
  const data = { organisationId: actor.organisationId, logId, size: signed.size };
  await db().keptCheckpoint.createMany({ data, skipDuplicates: true });
  const detail = { log: choice.log, size: signed.size };
  await recordAuditorAccess(actor, { action: "export", what: "checkpoint", fundCode: fund.code, detail });
  return signed;
}

export async function proveConsistency(
  actor: Actor,
  code: string,
  query: z.output<typeof consistencyQuerySchema>,
): Promise<{ proof: string[] }> {
  const id = logIdOf(await findFund(actor, code), query);
  const { size } = await db().log.findUniqueOrThrow({ where: { id }, select: { size: true } });
  if (query.to > size) throw refusal("BEYOND_THE_LOG", { size }, "to");
  if (query.from > query.to) throw refusal("BEYOND_THE_LOG", { size: query.to }, "from");
  const [proof = []] = await rootsOf(id, [consistencySpans(query.from, query.to)]);
  return { proof: proof.map(toBase64) };
}
