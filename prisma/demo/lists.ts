import { randomUUID } from "node:crypto";
import {
  type ChangeContent,
  changeContentOf,
  type ChangeDraft,
  changeDraftSchema,
} from "@/lib/domain/agreements/lists/change";
import { ACCOUNT_PURPOSES, type AccountPurpose } from "@/lib/domain/agreements/lists/entry";
import { listProposals } from "@/lib/server/agreements/lists/list-proposals";
import type { ProposalOutcome } from "@/lib/server/platform/proposals/kind";
import { propose } from "@/lib/server/platform/proposals/propose";
import { runtime } from "@/lib/server/platform/runtime";
import { decideProposal } from "@/lib/server/platform/proposals/decide";
import type { Payee } from "@/lib/domain/platform/banks/payee";
import { TROUPES } from "./parts";
import { PAYEES } from "./payees";
import type { Stage } from "./stage";

type WithoutId<Draft> = Draft extends unknown ? Omit<Draft, "id"> : never;
export type SampleChange = WithoutId<ChangeDraft>;

const atSampleBank = { bankName: "交通银行", bankCode: "301290000007" };

export const NOTIFIED_ACCOUNTS: Record<AccountPurpose, Payee> = {
  MANAGEMENT_FEE: { name: TROUPES.manager.name, account: "110060000000000102", ...atSampleBank },
  CUSTODY_FEE: { name: `${TROUPES.custodian.name}托管费收入户`, account: "110060000000000203", ...atSampleBank },
  SALES_FEE: { name: `${TROUPES.manager.name}销售服务费专户`, account: "110060000000000304", ...atSampleBank },
  CLEARING: PAYEES.registrar,
};

export async function proposeSample({ caller, signed }: Stage, sample: SampleChange): Promise<ChangeContent> {
  const draft = { ...sample, id: randomUUID() };
  const content = changeContentOf(changeDraftSchema.parse(draft), runtime().installationId);
  await propose(listProposals, await caller("maker"), await signed("maker", "list.propose", content, draft));
  return content;
}

/** The maker proposes it, and the checker or the custodian's approver confirms it. */
export const changeList = async (stage: Stage, sample: SampleChange): Promise<ProposalOutcome> =>
  confirmListChange(stage, await proposeSample(stage, sample));

export async function confirmListChange(stage: Stage, content: ChangeContent): Promise<ProposalOutcome> {
  const second = content.kind === "PAYEE" ? "checker" : "approver";
  return decideProposal(
    listProposals,
    await stage.caller(second),
    { id: content.id },
    "confirm",
    await stage.signed(second, "list.confirm", content, {}),
  );
}

/** Gives a fund its three fee accounts and the registrar's clearing account. */
export function notifyAccounts(stage: Stage, fundCode: string): Promise<ProposalOutcome> {
  const add = ACCOUNT_PURPOSES.map((purpose) => ({ purpose, ...NOTIFIED_ACCOUNTS[purpose] }));
  return changeList(stage, { kind: "ACCOUNT", fundCode, add });
}
