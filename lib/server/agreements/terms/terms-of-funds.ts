import type { TermsChangeContent } from "@/lib/domain/agreements/terms/change";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import type { Actor } from "@/lib/domain/platform/actor";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { db } from "@/lib/server/platform/runtime";
import { fundsAwaitingChange } from "./list-changes";

export interface FundTerms {
  code: string;
  name: string;
  version: number;
  terms: SignedTerms;
  /** A change of them is pending, so no other can be proposed. */
  awaits: boolean;
  isOneSided: boolean;
}

/** Equal terms become one object, which a page then sends to the browser once. */
function sharingEquals(): (terms: SignedTerms) => SignedTerms {
  const known = new Map<string, SignedTerms>();
  return (terms) => {
    const digest = digestOf(terms);
    return known.get(digest) ?? (known.set(digest, terms), terms);
  };
}

/** The terms in force in each of a party's open funds, as they were signed. */
export async function listFundTerms(actor: Actor): Promise<FundTerms[]> {
  requireSide(actor);
  const funds = await db().fund.findMany({
    where: { status: "open", closedOn: null, AND: visibleFunds(actor) },
    select: { id: true, code: true, name: true, termsId: true, absentSide: true },
    orderBy: { code: "asc" },
  });
  const rows = await db().termsVersion.findMany({
    where: { id: { in: funds.flatMap(({ termsId }) => termsId ?? []) } },
  });
  const inForce = new Map(rows.map((row) => [row.fundId, row]));
  const awaiting = new Set(await fundsAwaitingChange(actor, [...inForce.keys()]));
  const shared = sharingEquals();
  return funds.flatMap(({ id, code, name, absentSide }) => {
    const row = inForce.get(id);
    const standing = { awaits: awaiting.has(id), isOneSided: absentSide !== null };
    return row ? { code, name, version: row.version, terms: shared(row.terms), ...standing } : [];
  });
}

export interface TermsBeforeAndAfter {
  fundCode: string;
  before: SignedTerms;
  after: SignedTerms;
}

/** Each of some changes beside the version that it changes. */
export async function withBaseTerms(actor: Actor, changes: TermsChangeContent[]): Promise<TermsBeforeAndAfter[]> {
  requireSide(actor);
  const where = { code: { in: changes.map(({ fundCode }) => fundCode) }, AND: visibleFunds(actor) };
  const funds = await db().fund.findMany({ where, select: { id: true, code: true } });
  const ids = new Map(funds.map(({ id, code }) => [code, id]));
  const wanted = changes.flatMap((change) => {
    const fundId = ids.get(change.fundCode);
    return fundId ? { ...change, fundId } : [];
  });
  const rows = await db().termsVersion.findMany({
    where: { OR: wanted.map(({ fundId, baseVersion }) => ({ fundId, version: baseVersion })) },
  });
  const shared = sharingEquals();
  return wanted.flatMap(({ fundId, fundCode, baseVersion, terms }) => {
    const base = rows.find((row) => row.fundId === fundId && row.version === baseVersion);
    return base ? { fundCode, before: shared(base.terms), after: shared(terms) } : [];
  });
}
