import { type FundDraft, fundProposalOf } from "@/lib/domain/agreements/fund-proposal";
import { PRESETS } from "@/lib/domain/agreements/terms/presets";
import { fundProposals } from "@/lib/server/agreements/funds/fund-proposals";
import { propose } from "@/lib/server/platform/proposals/propose";
import { runtime } from "@/lib/server/platform/runtime";
import { decideProposal } from "@/lib/server/platform/proposals/decide";
import { type FundCode, FUNDS } from "./parts";
import { TARGET_ETF } from "./portfolios";
import type { Stage } from "./stage";

export interface SampleFund {
  code: string;
  name: string;
  preset: keyof typeof PRESETS;
  balance: string;
  /** Of its custody account. */
  number: string;
}

export const castFund = (code: FundCode): SampleFund => ({
  ...FUNDS[code],
  code,
  number: `1100600100000000${101 + Object.keys(FUNDS).indexOf(code)}`,
});

/** The custodian's admin proposes the fund and the manager's confirms it. Gives its id. */
export async function openFund(
  { caller, signed }: Stage,
  { code, name, preset, balance, number }: SampleFund,
  admins: { manager: string; custodian: string },
  warnUnknownPayee = false,
): Promise<string> {
  const manager = await caller(admins.manager);
  const custodian = await caller(admins.custodian);
  const bankName = `${custodian.actor.organisationName}北京分行`;
  const { lists, supervision } = PRESETS[preset];
  const targetEtf = supervision.traits.includes("etf-feeder") ? TARGET_ETF : null;
  const draft: FundDraft = {
    code,
    name,
    managerId: manager.actor.organisationId,
    terms: { ...PRESETS[preset], lists: { ...lists, warnUnknownPayee }, supervision: { ...supervision, targetEtf } },
    accounts: [{ currency: "CNY", name, number, bankName, openingBalance: balance }],
  };
  const installation = runtime().installationId;
  const content = fundProposalOf(draft, { installation, custodianId: custodian.actor.organisationId });
  const { id } = await propose(
    fundProposals,
    custodian,
    await signed(admins.custodian, "fund.propose", content, draft),
  );
  await decideProposal(
    fundProposals,
    manager,
    { code },
    "confirm",
    await signed(admins.manager, "fund.confirm", content, {}),
  );
  return id;
}
