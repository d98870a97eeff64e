import { z } from "zod";
import { TERMS_CHANGE_STATUSES } from "@/lib/domain/agreements/terms/change";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { notFound } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import type { TermsChange } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";

export const TERMS_ADMINS = ["managerAdmin", "custodianAdmin"] as const;

export const changeOutcomeSchema = z.object({ id: z.string(), status: z.enum(TERMS_CHANGE_STATUSES) });
export type ChangeOutcome = z.infer<typeof changeOutcomeSchema>;

/** Proposals are the two parties' business. An auditor reads the versions that came of them. */
export async function findTermsChange(actor: Actor, code: string, id: string): Promise<TermsChange> {
  const fund = await findFund(actor, code);
  if (!isUuid(id) || !hasRole(actor, "manager", "custodian")) throw notFound();
  const change = await (await db()).termsChange.findFirst({ where: { id, fundId: fund.id } });
  if (!change) throw notFound();
  return change;
}
