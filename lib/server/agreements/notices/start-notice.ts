import { randomUUID } from "node:crypto";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Actor } from "@/lib/domain/platform/actor";
import { type Currency, CURRENCIES } from "@/lib/domain/platform/money/currency";
import { inAnyPlace } from "@/lib/domain/platform/one-sided";
import { beijingDate } from "@/lib/domain/platform/time";
import { listRunningFunds } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { runtime } from "@/lib/server/platform/runtime";
import { findNotice } from "./access";
import { loadCoveredFunds } from "./covered-funds";
import { type Candidate, rosterOf } from "./prepare-notice";
import { withStandings } from "./standings";

interface FundChoice {
  code: string;
  name: string;
  isOneSided: boolean;
  needsStatedTime: boolean;
  thirdPartyStaff: boolean;
}

/** All that the form for a new notice starts from. */
export interface NoticeStart {
  id: string;
  number: string;
  /** A custodian copies the paper notice of a manager that has not joined, whose people have names and no keys. */
  isCopy: boolean;
  today: string;
  funds: FundChoice[];
  /** The funds to tick at first. */
  fundCodes: string[];
  currencies: Currency[];
  roster: Candidate[];
  base: NoticeContent | null;
}

/** Starts from the notice named, else from the one in force in the fund named, else in the first fund with one. */
export async function startNotice(
  actor: Actor,
  { from, fundCode }: { from?: string; fundCode?: string } = {},
): Promise<NoticeStart> {
  requireRole(inAnyPlace(actor), "managerAdmin");
  const isCopy = actor.organisationKind === "custodian";
  const { db, clock } = runtime();
  const managerId = actor.organisationId;
  const today = beijingDate(clock.now());
  const open = await withStandings(actor, await listRunningFunds(actor, isCopy ? { absentSide: "manager" } : {}));
  const chosen = open.find((fund) => (fundCode ? fund.code === fundCode : fund.inForce && !isCopy));
  const baseId = from ? (await findNotice(actor, from)).id : chosen?.inForce?.id;
  const base = baseId ? (await db.notice.findUniqueOrThrow({ where: { id: baseId } })).content : null;

  // Of the base's funds, those that have since moved on to another notice are left out.
  const stillUnderBase = open.filter((fund) => baseId && fund.inForce?.id === baseId).map((fund) => fund.code);
  const unnamed = base?.fundCodes ?? (open.length === 1 ? open.map((fund) => fund.code) : []);
  const fundCodes = chosen && fundCode ? [chosen.code] : stillUnderBase.length > 0 ? stillUnderBase : unnamed;
  const held = await db.account.groupBy({ by: ["currency"], where: { fundId: { in: open.map(({ id }) => id) } } });
  const capped = base?.people.flatMap((person) => Object.keys(person.caps ?? {})) ?? [];
  const inUse = new Set([
    ...held.map((account) => account.currency),
    ...capped,
    ...(base?.signerTiers.map((tier) => tier.currency) ?? []),
    ...(base?.twoStepLimits?.map((limit) => limit.currency) ?? []),
  ]);
  const taken = await db.notice.findMany({ where: { managerId }, select: { number: true } });

  return {
    id: randomUUID(),
    isCopy,
    number: isCopy ? "" : freeNumber(today.slice(0, 4), new Set(taken.map(({ number }) => number))),
    today,
    funds: (
      await loadCoveredFunds(
        db,
        open.map((fund) => fund.id),
      )
    ).map(({ code, name, absentSide, terms: { notice } }) => ({
      code,
      name,
      isOneSided: absentSide !== null,
      needsStatedTime: notice.takesEffect === "stated-after-confirmation",
      thirdPartyStaff: notice.thirdPartyStaff,
    })),
    fundCodes,
    currencies: CURRENCIES.filter((currency) => inUse.has(currency)),
    roster: isCopy ? [] : await rosterOf(db, managerId),
    base,
  };
}

function freeNumber(year: string, taken: Set<string>): string {
  for (let serial = 1; ; serial++) {
    const number = `SQ-${year}-${String(serial).padStart(3, "0")}`;
    if (!taken.has(number)) return number;
  }
}
