import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import { conflict } from "@/lib/domain/platform/refusal";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { registered } from "@/lib/server/platform/registry";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { claimAccountNumbers } from "./account-numbers";
import { findFundInAnyStatus, type FundOutcome } from "./fund";

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    onFundOpened: (w: Write, fundId: string, proposal: FundProposal) => Promise<void>;
  }
}

export const confirmFundSchema = z.object({ signature: z.string().optional() });

/** The manager signs what the custodian proposed, and the fund opens with its first terms and its opening balances. */
export async function confirmFund(
  caller: Caller,
  code: string,
  input: z.input<typeof confirmFundSchema>,
): Promise<FundOutcome> {
  const { id, managerId } = await findFundInAnyStatus(caller.actor, code);
  requireRole(caller.actor, "managerAdmin");

  // The organisation's lock too: revoking a key does not lock funds that are not open yet.
  return write(caller, [id, managerId], async (w) => {
    const fund = await w.tx.fund.findUniqueOrThrow({ where: { id } });
    if (fund.status !== "proposed") throw conflict("FUND_ALREADY_DECIDED");
    const content = fund.proposal as FundProposal;
    const signed = await requireSignature(w, caller, { action: "fund.confirm", content, input });

    await claimAccountNumbers(w.tx, id, content.accounts);
    const termsId = randomUUID();
    await w.tx.termsVersion.create({
      data: { id: termsId, fundId: id, version: 1, terms: content.terms, effectiveAt: w.now },
    });
    await w.tx.fund.update({ where: { id }, data: { status: "open", termsId, openedAt: w.now } });
    const event = { log: id, audience: "both", subjectId: id } as const;
    w.record({ ...event, kind: "fund.confirm", body: { content, signed, termsId, termsVersion: 1 } });
    for (const react of registered("onFundOpened")) await react(w, id, content);
    return { id, code, status: "open" };
  });
}
