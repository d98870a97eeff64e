import { z } from "zod";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { text } from "@/lib/domain/platform/text";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write } from "@/lib/server/platform/write";
import { findFundInAnyStatus, type FundOutcome } from "./fund";

export const closeProposalSchema = z.object({ reason: text(500), signature: z.string().optional() });

export const CLOSED_BY = { decline: "managerAdmin", withdraw: "custodianAdmin" } as const;

/** The manager declines a proposed fund, or the custodian takes it back. Its code can then be proposed again. */
export async function closeFund(
  caller: Caller,
  code: string,
  way: keyof typeof CLOSED_BY,
  input: z.input<typeof closeProposalSchema>,
): Promise<FundOutcome> {
  const { id } = await findFundInAnyStatus(caller.actor, code);
  requireRole(caller.actor, CLOSED_BY[way]);
  const { reason } = parse(closeProposalSchema, input);
  const action = `fund.${way}`;

  return write(caller, [id, caller.actor.organisationId], async (w) => {
    const { status, proposal } = await w.tx.fund.findUniqueOrThrow({ where: { id } });
    if (status !== "proposed") throw conflict("FUND_ALREADY_DECIDED");
    const signed = await requireSignature(w, caller, { action, content: proposal, input });
    await w.tx.fund.update({ where: { id }, data: { status: "declined" } });
    w.record({ log: id, kind: action, audience: "both", subjectId: id, body: { reason, signed } });
    return { id, code, status: "declined" };
  });
}
