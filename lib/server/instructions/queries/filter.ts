import { z } from "zod";
import { FINDINGS } from "@/lib/domain/instructions/findings";
import {
  ACTIVE,
  codesIn,
  type Order,
  ORDERS,
  statusesIn,
  WAITING_ALONE,
  WAITING_FOR,
} from "@/lib/domain/instructions/list-row";
import { REJECTION_KINDS } from "@/lib/domain/instructions/reason-codes";
import { type Actor, hasRole, MANAGER_STAFF, type Role } from "@/lib/domain/platform/actor";
import { OPEN, STATUSES, UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { INSTRUCTION_TYPES, ORIGINS } from "@/lib/domain/platform/instruction-types";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { parseAmount } from "@/lib/domain/platform/money/money";
import { requireDatesInOrder } from "@/lib/domain/platform/period";
import { fieldValue } from "@/lib/domain/platform/refusal";
import { dateText, momentText, optionalText, uuidText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { atOwnDesks } from "@/lib/server/agreements/desks/own-desks";
import { onAccount } from "@/lib/server/cash/accounts/find-account";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { findLeftUnpaid } from "@/lib/server/instructions/exceptions/left-unpaid";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";
import { withFinding } from "./finding-filter";
import { withProposedOutcome } from "./load-rows";
import { involving } from "./person-filter";
import { foundBy, withPayee } from "./text-filter";

type Where = Prisma.InstructionWhereInput;

const flag = z.enum(["true", "false"]);

/** A list's filters, as they stand in a URL. */
export const instructionFilterSchema = z
  .object({
    fund: optionalText(4000).describe("Funds' codes, separated by commas"),
    manager: uuidText.describe("The id of the funds' manager"),
    custodian: uuidText.describe("The id of the funds' custodian"),
    account: uuidText.describe("The id of a fund's account that money leaves or arrives in"),
    status: z
      .string()
      .refine(
        (list) => statusesIn(list).every((status) => (STATUSES as readonly string[]).includes(status)),
        "MALFORMED",
      )
      .describe("Statuses, or the groups unsent, open and active, separated by commas"),
    type: z.enum(INSTRUCTION_TYPES),
    origin: z.enum(ORIGINS),
    currency: z.enum(CURRENCIES),
    from: dateText.describe("First payment date"),
    to: dateText.describe("Last payment date"),
    min: optionalText(40).describe("Least amount, in `currency` or else CNY"),
    max: optionalText(40).describe("Greatest amount"),
    q: optionalText(100).describe(
      "Text in the number, trade number, bank reference, payee, account, purpose or fund's name; or the exact amount",
    ),
    payee: optionalText(100).describe("Text in the payee's name or account"),
    person: optionalText(100).describe("Name or username of someone whose step counts"),
    late: flag,
    finding: z.enum(FINDINGS),
    rejectedFor: z.enum(REJECTION_KINDS),
    deadline: momentText.describe("Exactly this deadline"),
    dueAt: momentText.describe("Due at exactly this moment"),
    overdue: flag.describe("Unpaid, with its payment date past"),
    leftUnpaid: z.literal("true").describe("Valid and funded, and left past its time by the custodian"),
    needs: z.literal("me").describe("Only what the caller's roles can move on"),
    desk: z.enum(["mine", "all"]).describe("At a custodian, the caller's own desks; `needs` implies mine"),
    claimed: z.enum(["me", "nobody"]),
    order: z.enum(Object.keys(ORDERS) as Order[]),
    cursor: z.string().max(1000),
    limit: z.coerce.number().int().min(1).max(500),
  })
  .partial();
export type InstructionFilter = z.output<typeof instructionFilterSchema>;

function waitingFor(role: Role, today: string): Where[] {
  const usual = { status: { in: [...(WAITING_FOR[role] ?? [])] } };
  if (role === "clerk") return [{ ...usual, NOT: { flow: "receive", status: "PAYING" } }];
  return role === "signer" ? [usual, { status: { in: [...OPEN] }, payDate: { lt: today } }] : [usual];
}

async function proposedOutcomes(actor: Actor): Promise<Where> {
  const rows = await db().$queryRawUnsafe<{ id: string }[]>(withProposedOutcome(), actor.organisationId);
  return { id: { in: rows.map(({ id }) => id) } };
}

const KEPT_ALONE: Where = {
  status: { in: [...WAITING_ALONE] },
  progress: { path: ["absentSide"], equals: "custodian" },
  NOT: { flow: "receive", status: "PAYING" },
};

async function needing(actor: Actor, today: string): Promise<Where> {
  const alone = actor.keepsAlone && hasRole(actor, ...MANAGER_STAFF) ? [KEPT_ALONE] : [];
  const inHand: Where = {
    status: { in: [...ACTIVE] },
    OR: [...actor.roles.flatMap((role) => waitingFor(role, today)), ...alone],
  };
  return actor.roles.includes("approver") ? { OR: [inHand, await proposedOutcomes(actor)] } : inHand;
}

function amountBound(field: "min" | "max", filter: InstructionFilter): bigint | undefined {
  const typed = filter[field];
  if (!typed) return undefined;
  return fieldValue(field, parseAmount(typed, filter.currency ?? "CNY", { allowZero: true }));
}

async function ofFunds(codes: string): Promise<Where> {
  const funds = await db().fund.findMany({ where: { code: { in: codesIn(codes) } }, select: { id: true } });
  return { fundId: { in: funds.map(({ id }) => id) } };
}

/** What leaves the account or arrives in it. */
async function touching(id: string): Promise<Where> {
  const account = await db().account.findUnique({ where: { id } });
  if (!account) return { id: { in: [] } };
  const { fundId, ...own } = onAccount(account);
  return { fundId, OR: [own, { toAccount: id }] };
}

export async function whereOf(actor: Actor, filter: InstructionFilter, now: Date): Promise<Where> {
  requireDatesInOrder(filter);
  const { fund, status, type, origin, currency, from, to, q, payee, person, late, overdue, needs, claimed } = filter;
  const today = beijingDate(now);
  const conditions: (Where | false | "" | undefined)[] = [
    await visibleInstructions(actor),
    { type, origin, currency, payDate: { gte: from, lte: to } },
    { amount: { gte: amountBound("min", filter), lte: amountBound("max", filter) } },
    fund && (await ofFunds(fund)),
    { managerId: filter.manager, custodianId: filter.custodian },
    filter.account && (await touching(filter.account)),
    status && { status: { in: STATUSES.filter((known) => statusesIn(status).includes(known)) } },
    late && { late: late === "true" },
    filter.finding && withFinding(filter.finding, now),
    filter.rejectedFor && { progress: { path: ["rejectedFor"], equals: filter.rejectedFor } },
    { deadline: filter.deadline && new Date(filter.deadline), dueAt: filter.dueAt && new Date(filter.dueAt) },
    overdue === "true" && { status: { in: [...UNSENT, ...OPEN] }, payDate: { lt: today } },
    filter.leftUnpaid && { id: { in: await findLeftUnpaid(actor, now) } },
    needs && (await needing(actor, today)),
    (filter.desk ?? (needs && "mine")) === "mine" && (await atOwnDesks(actor)),
    claimed && { claimedById: claimed === "me" ? actor.id : null },
    q && (await foundBy(actor, q)),
    payee && (await withPayee(payee)),
    person && (await involving(actor, person)),
  ];
  return { AND: conditions.filter((condition) => typeof condition === "object") };
}
