import { randomUUID } from "node:crypto";
import { type TermsChangeContent, termsChangeOf } from "@/lib/domain/agreements/terms/change";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { getFund } from "@/lib/server/agreements/funds/get-fund";
import { proposeTerms } from "@/lib/server/agreements/terms/propose-terms";
import { runtime } from "@/lib/server/platform/runtime";
import type { Stage } from "./stage";

/** An admin proposes the terms in force with `change` applied to them. */
export async function proposeChange(
  { caller, signed }: Stage,
  admin: string,
  code: string,
  grounds: string,
  change: (terms: Terms) => Terms,
): Promise<TermsChangeContent> {
  const proposer = await caller(admin);
  const { terms: current } = await getFund(proposer.actor, code);
  if (!current) throw new Error(`${code} is not open`);
  const draft = { id: randomUUID(), baseVersion: current.version, grounds, terms: change(current.terms) };
  const content = termsChangeOf(draft, (await runtime()).installationId, code);
  await proposeTerms(proposer, code, await signed(admin, "terms.propose", content, draft));
  return content;
}
