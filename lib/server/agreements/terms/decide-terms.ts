import { randomUUID } from "node:crypto";
import type { TermsChangeContent } from "@/lib/domain/agreements/terms/change";
import { parse } from "@/lib/domain/platform/parse";
import { conflict, forbidden } from "@/lib/domain/platform/refusal";
import { closeProposalSchema } from "@/lib/server/agreements/funds/close-fund";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { registered } from "@/lib/server/platform/registry";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { type ChangeOutcome, findTermsChange, TERMS_ADMINS } from "./change-access";

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    onTermsChanged: (w: Write, fundId: string) => Promise<void>;
  }
}

const OUTCOMES = { confirm: "confirmed", decline: "declined", withdraw: "withdrawn" } as const;
export type TermsDecision = keyof typeof OUTCOMES;

/** The other side confirms or declines a change of terms; the side that proposed it may withdraw it. */
export async function decideTerms(
  caller: Caller,
  target: { code: string; id: string },
  decision: TermsDecision,
  input: { reason?: string; signature?: string },
): Promise<ChangeOutcome> {
  const { id, fundId, side } = await findTermsChange(caller.actor, target.code, target.id);
  requireRole(caller.actor, ...TERMS_ADMINS);
  if ((side === caller.actor.organisationKind) !== (decision === "withdraw")) throw forbidden("ROLE_REQUIRED");
  const reason = decision === "confirm" ? undefined : parse(closeProposalSchema, input).reason;
  const action = `terms.${decision}`;

  return write(caller, [fundId], async (w) => {
    const change = await w.tx.termsChange.findUniqueOrThrow({ where: { id } });
    if (change.status !== "pending") throw conflict("TERMS_CHANGE_DECIDED");
    const content = change.content as TermsChangeContent;
    const signed = await requireSignature(w, caller, { action, content, input });
    const status = OUTCOMES[decision];
    await w.tx.termsChange.update({
      where: { id },
      data: { status, reason, decidedById: w.actor.id, decidedAt: w.now },
    });
    const outcome = decision === "confirm" ? { content, ...(await putInForce(w, fundId, content)) } : { reason };
    w.record({ log: fundId, kind: action, audience: "both", subjectId: id, body: { signed, ...outcome } });
    if (decision === "confirm") for (const react of registered("onTermsChanged")) await react(w, fundId);
    return { id, status };
  });
}

/** An instruction that has arrived names its own version, so this changes nothing for it. */
async function putInForce(
  w: Write,
  fundId: string,
  { baseVersion, terms }: TermsChangeContent,
): Promise<{ termsId: string; termsVersion: number }> {
  const termsId = randomUUID();
  const version = baseVersion + 1;
  await w.tx.termsVersion.create({ data: { id: termsId, fundId, version, terms, effectiveAt: w.now } });
  await w.tx.fund.update({ where: { id: fundId }, data: { termsId } });
  return { termsId, termsVersion: version };
}
