import { randomUUID } from "node:crypto";
import { z } from "zod";
import { fundDraftSchema, fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write } from "@/lib/server/platform/write";
import { requireOwnAccountNumbers } from "./account-numbers";
import type { FundOutcome } from "./fund";

export const proposeFundSchema = fundDraftSchema.extend({ signature: z.string().optional() });

/** The custodian proposes a fund with its terms and accounts. Its log starts here; it has no cash until confirmed. */
export async function proposeFund(caller: Caller, input: z.input<typeof proposeFundSchema>): Promise<FundOutcome> {
  requireRole(caller.actor, "custodianAdmin");
  const { id = randomUUID(), code, name, managerId } = parse(proposeFundSchema, input);
  const custodianId = caller.actor.organisationId;

  return write(caller, [custodianId], async (w) => {
    const content = fundProposalOf(input, { installation: w.installationId, custodianId });
    const signed = await requireSignature(w, caller, { action: "fund.propose", content, input });
    const manager = await w.tx.organisation.findFirst({ where: { id: managerId, kind: "manager" } });
    if (!manager) throw refusal("MANAGER_UNKNOWN", undefined, "managerId");
    if (await w.tx.log.findUnique({ where: { id } })) throw refusal("FUND_ID_TAKEN", undefined, "id");

    // A proposal that came to nothing stays on record, but gives up its code.
    await w.tx.$executeRaw`
      UPDATE "Fund" SET "code" = "code" || '~' || right("id"::text, 12) WHERE "code" = ${code} AND "status" = 'declined'`;
    // Two custodians share no lock, so the unique index decides who gets a code.
    const fund = { id, code, name, managerId, custodianId, status: "proposed", proposal: content, createdAt: w.now };
    const { count } = await w.tx.fund.createMany({ data: fund, skipDuplicates: true });
    if (count === 0) throw refusal("FUND_CODE_TAKEN", { code }, "code");

    await requireOwnAccountNumbers(w.tx, id, content.accounts);
    await w.createLog(id, "fund");
    w.record({ log: id, kind: "fund.propose", audience: "both", subjectId: id, body: { content, signed } });
    return { id, code, status: "proposed" };
  });
}
