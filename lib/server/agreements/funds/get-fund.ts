import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { ProposalStanding } from "@/lib/domain/platform/proposal";
import type { FileRef } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { listTermsVersions, type TermsVersionView } from "@/lib/server/agreements/terms/list-versions";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { standingsOf } from "@/lib/server/platform/proposals/standing";
import { db } from "@/lib/server/platform/runtime";
import { findFundInAnyStatus } from "./fund";
import { fundProposals } from "./fund-proposals";
import type { FundSummary } from "./list-funds";

export interface FundDetail extends Omit<FundSummary, "currencies">, ProposalStanding {
  openedAt: string | null;
  /** The open ones, the main ones first. */
  accounts: {
    id: string;
    kind: Stored.AccountKind;
    currency: Currency;
    name: string;
    number: string;
    bankName: string;
  }[];
  /** The latest terms within the reader's reach; null before the fund opens. */
  terms: TermsVersionView | null;
  /** The custody agreement that was signed with its first terms. */
  agreement: FileRef | null;
  /** What the custodian proposed, unless the fund has opened. */
  proposal: FundProposal | null;
  /** Who declined or withdrew the proposal, and why. */
  closed: { by: string; at: string; reason: string } | null;
}

export async function getFund(actor: Actor, code: string): Promise<FundDetail> {
  const { id, name } = await findFundInAnyStatus(actor, code);
  const [terms] = await listTermsVersions(actor, id);
  const fund = await db().fund.findUniqueOrThrow({
    where: { id },
    include: {
      manager: true,
      custodian: true,
      accounts: { where: { closedOn: null }, orderBy: [{ isMain: "desc" }, { currency: "asc" }, { number: "asc" }] },
    },
  });
  const proposal = { ...fund, content: fund.proposal };
  return {
    ...(await standingsOf(fundProposals, actor, [proposal]))(proposal),
    id,
    code,
    name,
    status: fund.status,
    managerName: fund.manager.name,
    custodianName: fund.custodian.name,
    absentSide: fund.absentSide,
    closedOn: fund.closedOn,
    openedAt: fund.openedAt && toIso(fund.openedAt),
    accounts: fund.accounts.map((account) => ({
      id: account.id,
      kind: account.kind,
      currency: account.currency,
      name: account.name,
      number: account.number,
      bankName: account.bankName,
    })),
    terms: terms ?? null,
    agreement: fund.proposal.agreement ?? null,
    proposal: fund.status === "open" ? null : fund.proposal,
    closed: fund.status === "declined" ? await closingOf(id) : null,
  };
}

async function closingOf(fundId: string): Promise<FundDetail["closed"]> {
  const where = { logId: fundId, subjectId: fundId, kind: { in: ["fund.decline", "fund.withdraw"] } };
  const entry = await db().logEntry.findFirstOrThrow({ where });
  const { actor, reason } = bodyOf(entry, "fund.decline", "fund.withdraw");
  return { by: actor?.name ?? "", at: toIso(entry.at), reason: reason ?? "" };
}
