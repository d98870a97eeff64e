import { askBalances } from "@/lib/server/cash/balance-confirmations/ask-balances";
import { balanceProposals } from "@/lib/server/cash/balance-confirmations/balance-proposals";
import { getBalance } from "@/lib/server/cash/balance-confirmations/list-balances";
import { decideProposal } from "@/lib/server/platform/proposals/decide";
import type { Stage } from "./stage";

/** The auditor asks about one fund's day. Gives the confirmation's id. */
export async function askBalance({ caller }: Stage, fundCode: string, date: string): Promise<string> {
  const [asked] = await askBalances(await caller("auditor"), { fundCodes: [fundCode], date });
  if (!asked?.ok) throw asked?.refusal;
  return asked.confirmationId;
}

export async function signBalance({ caller, signed }: Stage, id: string): Promise<void> {
  const approver = await caller("approver");
  const { content } = await getBalance(approver.actor, id);
  await decideProposal(
    balanceProposals,
    approver,
    { id },
    "confirm",
    await signed("approver", "balance.confirm", content, {}),
  );
}
