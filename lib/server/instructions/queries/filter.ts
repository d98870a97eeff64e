import { z } from "zod";
import { FINDINGS } from "@/lib/domain/instructions/findings";
import { ACTIVE, statusesIn, WAITING_FOR } from "@/lib/domain/instructions/list-row";
import { REJECTION_KINDS } from "@/lib/domain/instructions/reason-codes";
import type { Actor, Role } from "@/lib/domain/platform/actor";
import { OPEN, STATUSES, UNSENT } from "@/lib/domain/platform/instruction-statuses";
import { INSTRUCTION_TYPES, ORIGINS } from "@/lib/domain/platform/instruction-types";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { parseAmount } from "@/lib/domain/platform/money/money";
import { requireDatesInOrder } from "@/lib/domain/platform/period";
import { fieldValue } from "@/lib/domain/platform/refusal";
import { dateText, momentText, optionalText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import { atOwnDesks } from "@/lib/server/agreements/desks/own-desks";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { findLeftUnpaid } from "@/lib/server/instructions/exceptions/left-unpaid";
import { mayHold } from "@/lib/server/instructions/lifecycle/text-search";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { likeLiteral } from "@/lib/server/platform/database/containing";
import { db } from "@/lib/server/platform/runtime";
import { withFinding } from "./finding-filter";
import { WITH_PROPOSED_OUTCOME } from "./load-rows";

type Where = Prisma.InstructionWhereInput;

const flag = z.enum(["true", "false"]);

/** A list's filters, as they stand in a URL. */
export const instructionFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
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
    q: optionalText(100).describe("Text in the number, payee, account or purpose"),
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
    order: z.enum(["newest", "deadline", "due"]),
    cursor: z.string().max(200),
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
  const rows = await db().$queryRawUnsafe<{ id: string }[]>(WITH_PROPOSED_OUTCOME, actor.organisationId);
  return { id: { in: rows.map(({ id }) => id) } };
}

async function needing(actor: Actor, today: string): Promise<Where> {
  const inHand: Where = {
    status: { in: [...ACTIVE] },
    OR: actor.roles.flatMap((role) => waitingFor(role, today)),
  };
  return actor.roles.includes("approver") ? { OR: [inHand, await proposedOutcomes(actor)] } : inHand;
}

function amountBound(field: "min" | "max", filter: InstructionFilter): bigint | undefined {
  const typed = filter[field];
  if (!typed) return undefined;
  return fieldValue(field, parseAmount(typed, filter.currency ?? "CNY", { allowZero: true }));
}

const ignoringCase = (text: string): Prisma.StringFilter => ({
  ...{ contains: likeLiteral(text) },
  mode: "insensitive",
});

function payeeMatches(text: string): Where[] {
  const account = compactIdentifier(text);
  return [
    { payeeName: ignoringCase(text) },
    ...(account ? [{ payeeAccount: { contains: likeLiteral(account) } }] : []),
  ];
}

async function involving(person: string): Promise<Where> {
  const where = { OR: [{ username: person }, { name: ignoringCase(person) }] };
  const people = await db().person.findMany({ where, select: { id: true }, take: 20 });
  return {
    OR: people.flatMap(({ id }): Where[] => [
      { progress: { path: ["steps"], array_contains: [{ by: { id } }] } },
      { progress: { path: ["makerIds"], array_contains: [id] } },
      { progress: { path: ["release", "by", "id"], equals: id } },
      { claimedById: id },
    ]),
  };
}

async function fundIdOf(code: string): Promise<Where> {
  const fund = await db().fund.findUnique({ where: { code }, select: { id: true } });
  return fund ? { fundId: fund.id } : { id: { in: [] } };
}

export async function whereOf(actor: Actor, filter: InstructionFilter, now: Date): Promise<Where> {
  requireDatesInOrder(filter);
  const { fund, status, type, origin, currency, from, to, q, payee, person, late, overdue, needs, claimed } = filter;
  const today = beijingDate(now);
  const phrase = q || payee;
  const conditions: (Where | false | "" | undefined)[] = [
    await visibleInstructions(actor),
    { type, origin, currency, payDate: { gte: from, lte: to } },
    { amount: { gte: amountBound("min", filter), lte: amountBound("max", filter) } },
    fund && (await fundIdOf(fund)),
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
    q && { OR: [{ number: ignoringCase(q) }, { purpose: ignoringCase(q) }, ...payeeMatches(q)] },
    payee && { OR: payeeMatches(payee) },
    phrase && (await mayHold([phrase, compactIdentifier(phrase)])),
    person && (await involving(person)),
  ];
  return { AND: conditions.filter((condition) => typeof condition === "object") };
}
