import { randomUUID } from "node:crypto";
import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import type { Write } from "@/lib/server/platform/write";
import { postEntry } from "./ledger";

export async function openAccounts(w: Write, fundId: string, { accounts }: FundProposal): Promise<void> {
  for (const { openingBalance, currency, ...details } of accounts) {
    const row = await w.tx.account.create({ data: { id: randomUUID(), fundId, currency, ...details } });
    const amount = fromDecimal(openingBalance, currency);
    const cash = postEntry(w, { ...row, currency }, { kind: "OPENING", amount, sourceId: fundId, memo: "" });
    w.record({ log: fundId, kind: "fund.account", audience: "both", subjectId: fundId, body: { cash } });
  }
}
