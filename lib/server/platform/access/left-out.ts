import type { Actor } from "@/lib/domain/platform/actor";
import { type Asked, daysAsked, type LeftOut, leftOutBy } from "@/lib/domain/platform/period";
import { type FundRef, listOpenFunds } from "./funds";
import { fundsNamed } from "./funds-named";
import { daysOf, grantsOf } from "./grants";

/** The funds that a query names, by whichever name its route has for them. None means all. */
function codesAsked({ code, fund, fundCode, funds }: Asked): string[] {
  const named = code ?? fund ?? fundCode ?? funds;
  const codes = typeof named === "string" ? named.split(",").map((one) => one.trim()) : [];
  return [...new Set(codes.filter(Boolean))];
}

/** The asker's open funds that a query is about. `fundSearch` is what was typed in a search box, and so no code. */
export async function fundsAsked(actor: Actor, asked: Asked): Promise<FundRef[]> {
  const { manager, custodian, fundSearch } = asked;
  const found = typeof fundSearch === "string" ? await fundsNamed(actor, fundSearch) : {};
  const codes = codesAsked(asked);
  return (await listOpenFunds(actor, found))
    .filter(({ code }) => codes.length === 0 || codes.includes(code))
    .filter(
      ({ managerId, custodianId }) => (!manager || manager === managerId) && (!custodian || custodian === custodianId),
    );
}

/**
 * The days that an auditor asked for and was not granted. A code that is not theirs lacks them all, whether or not
 * such a fund exists. A party's answers leave nothing out.
 */
export async function findLeftOut(actor: Actor, asked: Asked): Promise<LeftOut> {
  if (actor.organisationKind !== "auditor") return [];
  const [funds, grants] = await Promise.all([fundsAsked(actor, asked), grantsOf(actor)]);
  const ids = new Map(funds.map(({ code, id }) => [code, id]));
  const named = codesAsked(asked);
  return leftOutBy(
    daysAsked(asked),
    (named.length > 0 ? named : [...ids.keys()]).map((code) => ({
      code,
      granted: grants.filter(({ fundId }) => fundId === ids.get(code)).map(daysOf),
    })),
  );
}
