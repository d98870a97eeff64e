import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { conflict } from "@/lib/domain/platform/refusal";
import { type PostedEntry, postEntry } from "@/lib/server/cash/accounts/ledger";
import { requireDuty } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { type Write, write } from "@/lib/server/platform/write";
import { claimAccountNumbers } from "./account-numbers";
import { findFundInAnyStatus, type FundOutcome } from "./fund";

export const confirmFundSchema = z.object({ signature: z.string().optional() });

/** The manager signs what the custodian proposed, and the fund opens with its first terms and its opening balances. */
export async function confirmFund(
  caller: Caller,
  code: string,
  input: z.input<typeof confirmFundSchema>,
): Promise<FundOutcome> {
  const { id, managerId } = await findFundInAnyStatus(caller.actor, code);
  requireDuty(caller.actor, "managerAdmin");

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
    for (const account of content.accounts) {
      w.record({ ...event, kind: "fund.account", body: { cash: await openAccount(w, id, account) } });
    }
    return { id, code, status: "open" };
  });
}

async function openAccount(w: Write, fundId: string, proposed: FundProposal["accounts"][number]): Promise<PostedEntry> {
  const { openingBalance, currency, ...details } = proposed;
  const row = await w.tx.account.create({ data: { id: randomUUID(), fundId, currency, ...details } });
  const amount = fromDecimal(openingBalance, currency);
  return postEntry(w, { ...row, currency }, { kind: "OPENING", amount, sourceId: fundId, memo: "" });
}
