import { type Instruction, standingOf } from "@/lib/domain/instructions/instruction";
import { obstacleTo } from "@/lib/domain/instructions/lifecycle";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { listPaymentSystems } from "@/lib/server/instructions/bank/list-payment-systems";
import { WITH_PROPOSED_OUTCOME } from "@/lib/server/instructions/queries/load-rows";
import { ASKED_FUNDS, type Item, rowsFor, type Source } from "@/lib/server/work/items/source";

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
const PROPOSED = `
  SELECT i."id", i."number", i."status", i."payDate", i."progress", f."code" AS "fundCode"
  FROM "Instruction" i JOIN "Fund" f ON f."id" = i."fundId" WHERE i."id" = ANY (ARRAY(${WITH_PROPOSED_OUTCOME}))
  ORDER BY i."updatedAt"`;

/** A failure or a bounce that awaits its second person. */
export const proposedOutcomes: Source = {
  ...{ for: ["custodian"], follows: [], followsInstructions: true },
  async read(asking) {
    return (await rowsFor<Proposed>(asking, PROPOSED)).flatMap((row): Item[] => {
      const { id, number, fundCode, progress } = row;
      if (!progress.proposal) return [];
      const { action, by, at } = progress.proposal;
      const roles = CUSTODY_STAFF.filter((role) => !obstacleTo(action, [role], standingOf(row, asking.now)));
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

export const lostPaymentWithdrawals: Source = {
  ...{ for: ["custodian"], follows: ["restore"] },
  async read(asking) {
    type Row = Record<"id" | "askedById" | "bankReference" | "code", string>;
    return (await rowsFor<Row>(asking, WITHDRAWALS)).map(({ id, askedById, ...params }) => ({
      ...{ key: `lost-payment:${id}`, group: "confirm", to: { roles: ["approver"], except: [askedById] } },
      ...{ text: "recovery.agreeToWithdraw", params, href: `/reconciliations/${params.code}` },
    }));
  },
};
