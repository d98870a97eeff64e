import type { z } from "zod";
import { DIVIDEND, type PlanContent, planDraftSchema, sumsOf } from "@/lib/domain/accounting/settlement/dividend";
import { planPath } from "@/lib/domain/accounting/settlement/paths";
import { blockOnFailure } from "@/lib/domain/instructions/checks/enforce";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { fromDecimal } from "@/lib/domain/platform/money/money";
import { findPlan } from "@/lib/server/accounting/settlement/access";
import { draftDue } from "@/lib/server/accounting/settlement/draft-payment";
import { type DividendPlan, Prisma } from "@/lib/server/generated/prisma/client";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import {
  inFund,
  type InFund,
  ofEitherSide,
  OLDEST_FIRST,
  type ProposalKind,
} from "@/lib/server/platform/proposals/kind";
import type { Reader } from "@/lib/server/platform/reader";
import { vetPlan } from "./vet-plan";

async function requireSoundPlan(reader: Reader, fundId: string, content: PlanContent): ReturnType<typeof vetPlan> {
  const found = await vetPlan(reader, fundId, content);
  blockOnFailure(found.checks);
  return found;
}

/** The custodian's signature makes the cash part of a plan a settlement, which Hufu then drafts. */
export const dividendProposals: ProposalKind<
  "dividend",
  DividendPlan,
  z.output<typeof planDraftSchema>,
  InFund,
  unknown,
  { checks: CheckResult[] }
> = {
  rules: DIVIDEND,
  draft: planDraftSchema,
  target: (actor, { id, fundCode }) => inFund(actor, fundCode, id, "both"),
  contentOf: ({ installationId }, _target, draft) => ({ ...draft, installation: installationId }),
  async vet(reader, { fundId }, content) {
    // First, or a request sent again would be taken for a plan that replaces itself.
    await requireFreeSubject(reader.tx, "dividend", content.id);
    return requireSoundPlan(reader, fundId, content);
  },
  async store({ tx, actor }, { fundId }, { proposedById: _id, ...row }) {
    const parties = await tx.fund.findUniqueOrThrow({
      where: { id: fundId },
      select: { managerId: true, custodianId: true },
    });
    const { baseDate, payDate } = row.content;
    await tx.dividendPlan.create({
      data: { ...row, ...parties, fundId, baseDate, payDate, status: "proposed", proposedBy: actor.name },
    });
  },

  find: (actor, { id = "" }) => findPlan(actor, id),
  read: (tx, wanted) =>
    tx.dividendPlan.findMany({
      where: "id" in wanted ? wanted : { status: "proposed", ...ofEitherSide(wanted.organisationId) },
      ...OLDEST_FIRST,
    }),
  placeOf: ({ fundId }) => ({ logs: [fundId], audience: "both" }),
  describe: ({ id, fundId, payDate }) => ({ title: payDate, fundId, href: planPath(id) }),
  save: ({ tx, actor }, { id }, { decidedById: _id, ...decided }) =>
    tx.dividendPlan.update({ where: { id }, data: { ...decided, decidedBy: actor.name } }),
  async confirm(w, { id, fundId, managerId, custodianId, payDate: date, content }, settle) {
    const { checks, replacesId } = await requireSoundPlan(w, fundId, content);
    if (replacesId) {
      await w.tx.dividendPlan.update({ where: { id: replacesId }, data: { status: "replaced" } });
      const nil = { net: 0n, draftAt: null, hold: Prisma.DbNull, closed: true };
      await w.tx.settlement.update({ where: { id: replacesId }, data: nil });
    }
    const { currency } = content;
    const sums = sumsOf(content);
    const net = -fromDecimal(sums.cash, currency);
    await w.tx.settlement.create({
      data: { id, fundId, managerId, custodianId, type: "DIVIDEND", currency, date, net, awaited: [], draftAt: w.now },
    });
    return settle({ checks, sums, replacesId }, { checks });
  },
  afterwards: ({ fundId }) => draftDue([fundId]),
};
