import { z } from "zod";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { parse } from "@/lib/domain/platform/parse";
import {
  type Decision,
  isSigned,
  needsReason,
  obstacleToDeciding,
  type Proposal,
  rolesTo,
  statusAfter,
  wordFor,
} from "@/lib/domain/platform/proposal";
import { isRefusal, notFound, type Refusal } from "@/lib/domain/platform/refusal";
import { reasonSchema } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import type { Tx } from "@/lib/server/platform/database/client";
import { registered } from "@/lib/server/platform/registry";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { db } from "@/lib/server/platform/runtime";
import { write } from "@/lib/server/platform/write";
import type { Deciding, ProposalOutcome } from "./kind";
import { locksOf, recordProposalStep } from "./propose";
import { signingsOf } from "./standing";

/** Confirms, declines or withdraws a proposal of any kind. `params` are those of its path. */
export async function decideProposal(
  kind: Deciding,
  caller: Caller,
  params: Record<string, string>,
  decision: Decision,
  sent: object = {},
): Promise<ProposalOutcome> {
  const { rules } = kind;
  const { id } = await kind.find(caller.actor, params);
  const seen = await readProposal(kind, db(), id);
  requireRole(caller.actor, ...rolesTo(rules, decision, seen));
  const input = decision === "confirm" ? kind.confirmation && parse(kind.confirmation, sent) : undefined;
  const reason = needsReason(rules, decision) ? parse(reasonSchema, sent).reason : null;
  const place = kind.placeOf(seen);
  const action = `${rules.name}.${wordFor(rules, decision)}`;

  const outcome = await write(caller, locksOf(place), async (w) => {
    const row = await readProposal(kind, w.tx, id);
    const stoppedBy = (await signingsOf(w.tx, kind, [row])).get(id)?.stoppedBy ?? null;
    const obstacle = obstacleToDeciding(rules, decision, w.actor, { ...row, stoppedBy });
    if (obstacle) throw obstacle;
    const { content } = row;
    const signed = isSigned(rules, decision)
      ? await requireSignature(w, caller, { action, content, input: sent })
      : undefined;
    const names = kind.namesOf?.(content);
    const decided = { status: statusAfter(rules, decision), reason, decidedById: w.actor.id, decidedAt: w.now };

    async function settle(bodyIn: (log: string) => object, columns?: object): Promise<ProposalOutcome> {
      await kind.save(w, row, { ...decided, ...columns });
      const audience = decision === "confirm" && kind.publishes ? "both" : place.audience;
      recordProposalStep(w, { ...place, audience }, action, id, (log) => ({ ...names, signed, ...bodyIn(log) }));
      return { id, ...names, status: decided.status };
    }

    if (decision !== "confirm" || !signed) return settle(() => ({ reason }));
    const confirmed = (more: object, columns?: object): Promise<ProposalOutcome> =>
      settle((log) => ({ content, ...(typeof more === "function" ? more(log) : more) }), columns);
    return kind.confirm(w, row, confirmed, { input, signed });
  });
  if (decision === "confirm") await kind.afterwards?.(seen);
  return outcome;
}

export const confirmManySchema = z.object({
  items: z
    .array(z.looseObject({ kind: z.string(), id: z.string(), code: z.string().optional() }))
    .min(1)
    .max(MAX_BATCH_ITEMS)
    .describe(
      "As GET /proposals names them, each with the body of its own route. `kind`, `id` and `code` are not signed",
    ),
});

type Confirmed = { id: string } & ({ ok: true; status: string } | { ok: false; refusal: Refusal });

/** Each is confirmed in a write of its own, since they share no lock and a refused one must leave the rest done. */
export async function confirmMany(caller: Caller, { items }: z.output<typeof confirmManySchema>): Promise<Confirmed[]> {
  const results: Confirmed[] = [];
  for (const [index, { kind: name, id, code = "", ...sent }] of items.entries()) {
    const idempotency = caller.idempotency && { ...caller.idempotency, path: `${caller.idempotency.path}#${index}` };
    try {
      const kind = registered("proposalKinds").find(({ rules }) => rules.name === name);
      if (!kind) throw notFound();
      const { status } = await decideProposal(
        kind,
        { ...caller, idempotency, sentBody: sent },
        { id, code },
        "confirm",
        sent,
      );
      results.push({ id, ok: true, status });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      results.push({ id, ok: false, refusal: error });
    }
  }
  return results;
}

async function readProposal(kind: Deciding, tx: Tx, id: string): Promise<Proposal> {
  const [row] = await kind.read(tx, { id });
  if (!row) throw notFound();
  return row;
}
