import type { Actor } from "@/lib/domain/platform/actor";
import { type Asked, askedBy } from "@/lib/domain/supervision/holdings/class-figures";
import { fundsInReach } from "@/lib/server/accounting/valuation/funds-in-reach";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { RUNNING } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";

export type FundToImport = Asked & { code: string; name: string };

/** The funds among which a table's is chosen, each with what its check of net assets asks for. */
export async function fundsToImport(actor: Actor): Promise<FundToImport[]> {
  const funds: FundToImport[] = [];
  for (const { code, name, termsId } of await fundsInReach(actor, undefined, RUNNING))
    funds.push({ code, name, ...askedBy(await termsOf(db(), termsId)) });
  return funds;
}
