import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import type { Actor } from "@/lib/domain/platform/actor";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { runtime } from "@/lib/server/platform/runtime";
import { getFund } from "./get-fund";

/** All that the form for a new fund starts from. */
export interface FundStart {
  installation: string;
  custodianId: string;
  managers: { id: string; name: string }[];
  /** A proposal that was turned down, to be corrected. */
  base: FundProposal | null;
}

export async function startFund(actor: Actor, fromCode?: string): Promise<FundStart> {
  requireRole(actor, "custodianAdmin");
  const { db, installationId } = runtime();
  return {
    installation: installationId,
    custodianId: actor.organisationId,
    managers: await db.organisation.findMany({
      where: { kind: "manager" },
      select: { id: true, name: true },
      orderBy: { name: "asc" },
    }),
    base: fromCode ? (await getFund(actor, fromCode)).proposal : null,
  };
}
