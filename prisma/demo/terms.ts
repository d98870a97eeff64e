import { randomUUID } from "node:crypto";
import { type TermsChangeContent, termsChangeOf } from "@/lib/domain/agreements/terms/change";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import { getFund } from "@/lib/server/agreements/funds/get-fund";
import { termsProposals } from "@/lib/server/agreements/terms/terms-proposals";
import { propose } from "@/lib/server/platform/proposals/propose";
import { runtime } from "@/lib/server/platform/runtime";
import type { Stage } from "./stage";

/** An admin proposes the terms in force with `change` applied to them. */
export async function proposeChange(
  { caller, signed }: Stage,
  admin: string,
  code: string,
  grounds: string,
  change: (terms: SignedTerms) => SignedTerms,
): Promise<TermsChangeContent> {
  const proposer = await caller(admin);
  const { terms: current } = await getFund(proposer.actor, code);
  if (!current) throw new Error(`${code} is not open`);
  const draft = { id: randomUUID(), baseVersion: current.version, grounds, terms: change(current.terms) };
  const content = termsChangeOf(draft, runtime().installationId, code);
  await propose(termsProposals, proposer, await signed(admin, "terms.propose", content, draft), { code });
  return content;
}
