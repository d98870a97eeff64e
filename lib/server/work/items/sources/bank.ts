import { type Instruction, standingOf } from "@/lib/domain/instructions/instruction";
import { obstacleTo } from "@/lib/domain/instructions/lifecycle";
import { CUSTODY_STAFF, MANAGER_STAFF, PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { toIso } from "@/lib/domain/platform/time";
import { listPaymentSystems } from "@/lib/server/instructions/bank/list-payment-systems";
import { withProposedOutcome } from "@/lib/server/instructions/queries/load-rows";
import { alsoInPlace, ASKED_FUNDS, type Item, rowsFor, type Source } from "@/lib/server/work/items/source";

const CONFLICTS = `
  SELECT c."id", c."proposedById", i."number", i."content" ->> 'fundCode' AS "fundCode"
  FROM "BankConflict" c JOIN "Instruction" i ON i."id" = c."instructionId"
  WHERE c."custodianId" = $1::uuid AND c."resolvedAt" IS NULL ORDER BY c."raisedAt" DESC`;

export const bankConflicts: Source = {
  for: ["custodian"],
  async read(asking) {
    type Row = Record<"id" | "number" | "fundCode", string> & { proposedById: string | null };
    return (await rowsFor<Row>(asking, CONFLICTS)).map(({ id, proposedById, ...params }) => ({
      key: `bank-conflict:${id}:${proposedById ? "resolve" : "propose"}`,
      to: proposedById ? { roles: ["approver"], except: [proposedById] } : { roles: CUSTODY_STAFF },
      text: proposedById ? "bank.inbox.resolve" : "bank.inbox.propose",
      ...{ group: "payments", params, href: "/bank/conflicts" },
    }));
  },
};

type Proposed = Pick<Instruction, "id" | "status" | "payDate" | "progress"> & { number: string; fundCode: string };

// The ids come first. The planner takes nearly every row to hold a proposal, and would start workers to join and sort them.
const proposedAmong = (ids: string): string => `
  SELECT i."id", i."number", i."status", i."payDate", i."progress", f."code" AS "fundCode"
  FROM "Instruction" i JOIN "Fund" f ON f."id" = i."fundId" WHERE i."id" = ANY (ARRAY(${ids}))
  ORDER BY i."updatedAt"`;

const ABSENT_BANKS = `ANY (ARRAY(SELECT "id" FROM "Organisation" WHERE "keptById" = $1::uuid))`;

/** A failure or a bounce that awaits its second person. */
export const proposedOutcomes: Source = alsoInPlace({
  ...{ follows: [], followsInstructions: true },
  async read(asking) {
    const absent = asking.actor.organisationKind === "manager" ? "custodian" : null;
    const ids = withProposedOutcome(absent ? ABSENT_BANKS : undefined);
    return (await rowsFor<Proposed>(asking, proposedAmong(ids))).flatMap((row): Item[] => {
      const { id, number, fundCode, progress } = row;
      if (!progress.proposal) return [];
      const { action, by, at } = progress.proposal;
      const roles = PAYMENT_STAFF.filter((role) => !obstacleTo(action, [role], standingOf(row, asking.now, absent)));
      return [
        {
          ...{ key: `proposal:${id}:${at}`, group: "payments", to: { roles, except: [by.id] }, instructionId: id },
          text: "bank.inbox.agree",
          params: { fundCode, number, action, name: by.name },
          href: `/instructions/${id}`,
        },
      ];
    });
  },
});

const UNACKNOWLEDGED = `
  SELECT o."id", o."name", count(*) AS "count", min(i."deadline") AS "deadline"
  FROM "Instruction" i JOIN "Organisation" o ON o."id" = i."custodianId"
  WHERE i."custodianId" = ${ABSENT_BANKS} AND i."status" = 'PAYING'
    AND i."progress" ->> 'acknowledgement' IS NULL AND i."progress" ->> 'reportedPaid' IS NULL
  GROUP BY 1, 2 ORDER BY 4`;

/** A fax that was signed for and never went looks like any other, until the bank is asked. */
export const unacknowledged: Source = {
  ...{ for: ["manager"], follows: [], followsInstructions: true },
  async read(asking) {
    type Row = Record<"id" | "name" | "deadline", string> & { count: number };
    const rows = asking.aloneIds.length > 0 ? await rowsFor<Row>(asking, UNACKNOWLEDGED) : [];
    return rows.map(({ id, deadline, ...params }) => ({
      ...{ key: `unacknowledged:${id}:${deadline}`, group: "payments", to: { roles: MANAGER_STAFF }, count: 0 },
      ...{ text: "bankCopies.task", params, href: "/instructions/to-bank", dueAt: toIso(new Date(deadline)) },
    }));
  },
};

export const paymentSystems: Source = {
  for: ["custodian"],
  async read({ people }) {
    const admins = (await people()).filter(({ roles }) => roles.includes("admin"));
    const items: Item[] = [];
    for (const admin of admins) {
      for (const { content, inherited, proposedBy, actions } of await listPaymentSystems(admin)) {
        if (!actions.includes("confirm") && (!inherited || proposedBy)) continue;
        items.push({
          key: `payment-system:${content.tokenId}:${proposedBy ? "confirm" : "inherited"}`,
          ...{ group: "setup", to: { roles: ["admin"], only: [admin.id] }, href: "/connections/payments" },
          text: proposedBy ? "bank.inbox.confirmSystem" : "bank.inbox.inheritedSystem",
          params: { name: content.name, owner: content.owner },
        });
      }
    }
    return items;
  },
};

const WITHDRAWALS = `
  SELECT l."id", l."withdrawalAskedById" AS "askedById", l."bankReference", f."code"
  FROM "Fund" f JOIN "LostPayment" l ON l."fundId" = f."id"
  WHERE f."id" = ${ASKED_FUNDS} AND l."closedAt" IS NULL AND l."withdrawalAskedById" IS NOT NULL ORDER BY l."enteredAt"`;

export const lostPaymentWithdrawals: Source = alsoInPlace({
  follows: ["restore"],
  async read(asking) {
    type Row = Record<"id" | "askedById" | "bankReference" | "code", string>;
    return (await rowsFor<Row>(asking, WITHDRAWALS)).map(({ id, askedById, ...params }) => ({
      ...{ key: `lost-payment:${id}`, group: "confirm", to: { roles: ["approver"], except: [askedById] } },
      ...{ text: "recovery.agreeToWithdraw", params, href: `/reconciliations/${params.code}` },
    }));
  },
});
