import { randomUUID } from "node:crypto";
import {
  type ChangeContent,
  changeContentOf,
  type ChangeDraft,
  changeDraftSchema,
} from "@/lib/domain/agreements/lists/change";
import { ACCOUNT_PURPOSES, type AccountPurpose } from "@/lib/domain/agreements/lists/entry";
import { confirmChange } from "@/lib/server/agreements/lists/decide-change";
import { proposeChange } from "@/lib/server/agreements/lists/propose-change";
import type { ChangeOutcome } from "@/lib/server/agreements/lists/record-change";
import { runtime } from "@/lib/server/platform/runtime";
import type { Payee } from "../../scripts/simulate/truth/debts";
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
  const content = changeContentOf(changeDraftSchema.parse(draft), (await runtime()).installationId);
  await proposeChange(await caller("maker"), await signed("maker", "list.propose", content, draft));
  return content;
}

/** The maker proposes it, and the checker or the custodian's approver confirms it. */
export async function changeList(stage: Stage, sample: SampleChange): Promise<ChangeOutcome> {
  const content = await proposeSample(stage, sample);
  const second = content.kind === "PAYEE" ? "checker" : "approver";
  return confirmChange(await stage.caller(second), content.id, await stage.signed(second, "list.confirm", content, {}));
}

/** Gives a fund its three fee accounts and the registrar's clearing account. */
export function notifyAccounts(stage: Stage, fundCode: string): Promise<ChangeOutcome> {
  const add = ACCOUNT_PURPOSES.map((purpose) => ({ purpose, ...NOTIFIED_ACCOUNTS[purpose] }));
  return changeList(stage, { kind: "ACCOUNT", fundCode, add });
}
