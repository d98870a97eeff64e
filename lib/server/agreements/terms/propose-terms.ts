import { z } from "zod";
import { termsChangeOf, termsDraftSchema } from "@/lib/domain/agreements/terms/change";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { conflict, refusal } from "@/lib/domain/platform/refusal";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write } from "@/lib/server/platform/write";
import { type ChangeOutcome, TERMS_ADMINS } from "./change-access";

export const proposeTermsSchema = termsDraftSchema.extend({ signature: z.string().optional() });

/** Either side's admin proposes new terms. Nothing changes until the other side confirms. */
export async function proposeTerms(
  caller: Caller,
  code: string,
  input: z.input<typeof proposeTermsSchema>,
): Promise<ChangeOutcome> {
  const { id: fundId, code: fundCode } = await findFund(caller.actor, code);
  requireRole(caller.actor, ...TERMS_ADMINS);

  return write(caller, [fundId], async (w) => {
    const content = termsChangeOf(input, w.installationId, fundCode);
    const { id } = content;
    const current = await w.tx.termsVersion.findFirstOrThrow({ where: { fundId }, orderBy: { version: "desc" } });
    if (current.version !== content.baseVersion) throw conflict("TERMS_MOVED_ON", { version: current.version });
    if (await w.tx.termsChange.count({ where: { fundId, status: "pending" } })) throw conflict("TERMS_CHANGE_AWAITING");
    const signed = await requireSignature(w, caller, { action: "terms.propose", content, input });
    if (digestOf(content.terms) === digestOf(current.terms)) throw refusal("TERMS_UNCHANGED");

    const side = w.actor.organisationKind;
    const data = { id, fundId, side, status: "pending", content, proposedById: w.actor.id, proposedAt: w.now };
    const { count } = await w.tx.termsChange.createMany({ data, skipDuplicates: true });
    if (count === 0) throw refusal("TERMS_CHANGE_ID_TAKEN", undefined, "id");
    w.record({ log: fundId, kind: "terms.propose", audience: "both", subjectId: id, body: { content, signed } });
    return { id, status: "pending" };
  });
}
