import { randomUUID } from "node:crypto";
import { z } from "zod";
import { TERMS_CHANGE, termsChangeOf, termsDraftSchema } from "@/lib/domain/agreements/terms/change";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { conflict, notFound, refusal } from "@/lib/domain/platform/refusal";
import { isUuid } from "@/lib/domain/platform/text";
import type { TermsChange, TermsVersion } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { Tx } from "@/lib/server/platform/database/client";
import {
  inFund,
  type InFund,
  OLDEST_FIRST,
  pendingInFunds,
  type ProposalKind,
} from "@/lib/server/platform/proposals/kind";
import { registered } from "@/lib/server/platform/registry";
import { db } from "@/lib/server/platform/runtime";
import type { Write } from "@/lib/server/platform/write";

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    onTermsChanged: (w: Write, fundId: string) => Promise<void>;
  }
}

/** Proposals are the two parties' business. An auditor reads the versions that came of them. */
export async function findTermsChange(actor: Actor, code: string, id: string): Promise<TermsChange> {
  const fund = await findFund(actor, code);
  if (!isUuid(id) || !hasRole(actor, "manager", "custodian")) throw notFound();
  const change = await db().termsChange.findFirst({ where: { id, fundId: fund.id } });
  if (!change) throw notFound();
  return change;
}

/** An instruction that has arrived names its own version, so this changes nothing for it. */
export async function putInForce(
  w: Write,
  fundId: string,
  terms: SignedTerms,
  version: number,
): Promise<Stored.InForce> {
  const termsId = randomUUID();
  await w.tx.termsVersion.create({ data: { id: termsId, fundId, version, terms, effectiveAt: w.now } });
  await w.tx.fund.update({ where: { id: fundId }, data: { termsId } });
  return { termsId, termsVersion: version };
}

const latestTerms = (tx: Tx, fundId: string): Promise<TermsVersion> =>
  tx.termsVersion.findFirstOrThrow({ where: { fundId }, orderBy: { version: "desc" } });

export const proposeTermsSchema = termsDraftSchema.extend({ signature: z.string().optional() });

export const termsProposals: ProposalKind<"terms", TermsChange, z.output<typeof proposeTermsSchema>, InFund> = {
  rules: TERMS_CHANGE,
  draft: proposeTermsSchema,
  outgoing: { titleOf: ({ fundCode, grounds }) => `${fundCode} ${grounds}` },
  groupOf: ({ grounds }) => ({ key: grounds, title: grounds }),
  target: (actor, { id }, { code }) => inFund(actor, code, id, "both"),
  async contentOf({ tx, installationId }, { fundId, fundCode }, draft) {
    const { version } = await latestTerms(tx, fundId);
    if (version !== draft.baseVersion) throw conflict("TERMS_MOVED_ON", { version });
    if (await tx.termsChange.count({ where: { fundId, status: "pending" } })) throw conflict("TERMS_CHANGE_AWAITING");
    return termsChangeOf(draft, installationId, fundCode);
  },
  async vet({ tx }, { fundId }, { terms }) {
    if (digestOf(terms) === digestOf((await latestTerms(tx, fundId)).terms)) throw refusal("TERMS_UNCHANGED");
    return {};
  },
  store: ({ tx, actor }, { fundId }, row) =>
    tx.termsChange.create({ data: { ...row, fundId, side: requireSide(actor), status: "pending" } }),

  find: (actor, { code = "", id = "" }) => findTermsChange(actor, code, id),
  read: async (tx, wanted) => tx.termsChange.findMany({ where: await pendingInFunds(tx, wanted), ...OLDEST_FIRST }),
  placeOf: ({ fundId }) => ({ logs: [fundId], audience: "both" }),
  describe: ({ id, fundId, content }) => ({
    title: content.grounds,
    fundId,
    href: `/funds/${encodeURIComponent(content.fundCode)}/terms/changes/${id}`,
  }),
  save: ({ tx }, { id }, data) => tx.termsChange.update({ where: { id }, data }),
  async confirm(w, { fundId, content }, settle) {
    const outcome = await settle(await putInForce(w, fundId, content.terms, content.baseVersion + 1));
    for (const react of registered("onTermsChanged")) await react(w, fundId);
    return outcome;
  },
};
