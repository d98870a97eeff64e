import { type Instruction, standingOf } from "@/lib/domain/instructions/instruction";
import { obstacleTo } from "@/lib/domain/instructions/lifecycle";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { listPaymentSystems } from "@/lib/server/instructions/bank/list-payment-systems";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";
import { type InboxItem, type InboxSource, SOURCE_LIMIT } from "@/lib/server/work/inbox/source";

type Proposed = Pick<Instruction, "id" | "status" | "payDate" | "progress"> & { number: string; fundName: string };

// The ids come first. The planner takes nearly every row to hold a proposal, and would start workers to join and sort them.
const PROPOSED = `
  SELECT coalesce(json_agg(p), '[]')::text AS json FROM (
    SELECT i."id", i."number", i."status", i."payDate", i."progress", f."name" AS "fundName"
    FROM "Instruction" i JOIN "Fund" f ON f."id" = i."fundId"
    WHERE i."id" = ANY (ARRAY(
        SELECT "id" FROM "Instruction" WHERE "custodianId" = $1::uuid AND ("progress" ->> 'proposal') IS NOT NULL))
      AND i."progress" #>> '{proposal,by,id}' <> $2 AND ($3::boolean OR i."progress" #>> '{proposal,answeredBy}' = 'approver')
    ORDER BY i."updatedAt" LIMIT ${SOURCE_LIMIT}
  ) p`;

export const proposedOutcomes: InboxSource = {
  roles: CUSTODY_STAFF,
  async items({ id: actorId, organisationId, roles }, now) {
    const rows = await queryJson<Proposed[]>(db(), PROPOSED, organisationId, actorId, roles.includes("approver"));
    return rows.flatMap((row): InboxItem[] => {
      const { id, number, fundName, progress } = row;
      if (!progress.proposal || obstacleTo(progress.proposal.action, roles, standingOf(row, now))) return [];
      const { action, by, at } = progress.proposal;
      const params = { fundName, number, action, name: by.name };
      // The queue's own item counts it.
      return [{ key: `proposal:${id}:${at}`, text: "bank.inbox.agree", params, href: `/instructions/${id}`, count: 0 }];
    });
  },
};

export const paymentSystems: InboxSource = {
  roles: ["custodianAdmin"],
  async items(actor) {
    return (await listPaymentSystems(actor))
      .filter(({ inherited, proposedBy, actions }) => actions.includes("confirm") || (inherited && !proposedBy))
      .slice(0, SOURCE_LIMIT)
      .map(({ content: { tokenId, name, owner }, proposedBy }) => ({
        key: `payment-system:${tokenId}:${proposedBy ? "confirm" : "inherited"}`,
        text: proposedBy ? "bank.inbox.confirmSystem" : "bank.inbox.inheritedSystem",
        params: { name, owner },
        href: "/connections/payments",
      }));
  },
};

const WITHDRAWALS = `
  SELECT coalesce(json_agg(w), '[]')::text AS json FROM (
    SELECT l."id", l."bankReference", f."code", f."name" AS "fundName"
    FROM "Fund" f JOIN "LostPayment" l ON l."fundId" = f."id"
    WHERE f."custodianId" = $1::uuid AND l."closedAt" IS NULL AND l."withdrawalAskedById" <> $2::uuid
    ORDER BY l."enteredAt" LIMIT ${SOURCE_LIMIT}
  ) w`;

export const lostPaymentWithdrawals: InboxSource = {
  roles: ["approver"],
  async items(actor) {
    type Row = Record<"id" | "bankReference" | "code" | "fundName", string>;
    const rows = await queryJson<Row[]>(db(), WITHDRAWALS, actor.organisationId, actor.id);
    return rows.map(({ id, code, ...params }) => ({
      key: `lost-payment:${id}`,
      text: "recovery.agreeToWithdraw",
      params,
      href: `/reconciliations/${code}`,
    }));
  },
};
