import { z } from "zod";
import { SETTLEMENT_STATES, SETTLEMENT_TYPES } from "@/lib/domain/accounting/settlement/standing";
import type { Actor } from "@/lib/domain/platform/actor";
import { STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { toDecimal } from "@/lib/domain/platform/money/money";
import type { Settlement } from "@/lib/server/generated/prisma/client";
import { fundNames } from "@/lib/server/platform/access/funds";
import { findInstructions } from "@/lib/server/platform/access/instructions";
import { db } from "@/lib/server/platform/runtime";
import { type Positioned, withPositions } from "./positions";

export const settlementViewSchema = z.object({
  id: z.string(),
  fundCode: z.string(),
  fundName: z.string(),
  type: z.enum(SETTLEMENT_TYPES),
  currency: z.enum(CURRENCIES),
  date: z.string(),
  net: z.string().describe("Negative when the fund pays"),
  state: z.enum(SETTLEMENT_STATES),
  instructed: z.string(),
  received: z.string(),
  difference: z.string().describe("net + instructed - received: negative is still to pay"),
  awaited: z.array(z.string()).describe("Trade dates that settle on this day and have no figures yet"),
  isRevised: z.boolean().describe("Its net changed after an instruction or a receipt existed"),
  payments: z.array(z.object({ id: z.string(), number: z.string(), status: z.enum(STATUSES), amount: z.string() })),
});
export type SettlementView = z.infer<typeof settlementViewSchema>;

export interface Viewed {
  position: Positioned;
  view: SettlementView;
}

/** Only the manager is shown its unsent instructions, and an auditor is linked only to those in its grant. */
export async function viewSettlements(actor: Actor, rows: (Settlement | Settlement)[]): Promise<Viewed[]> {
  const positions = await withPositions(db(), rows, actor.organisationKind !== "manager");
  const ids = positions.flatMap(({ payments }) => payments.map(({ id }) => id));
  const reached = new Set(
    actor.organisationKind === "auditor" ? (await findInstructions(actor, ids)).map(({ id }) => id) : ids,
  );
  const named = await fundNames(rows);
  return positions.map((position) => {
    const { id, fundId, type, currency, date, state, awaited } = position;
    const decimal = (minor: bigint): string => toDecimal(minor, currency);
    const view = {
      ...{ id, fundCode: named(fundId).code, fundName: named(fundId).name, type, currency, date, state, awaited },
      net: decimal(position.net),
      instructed: decimal(position.instructed),
      received: decimal(position.received),
      difference: decimal(position.difference),
      isRevised: position.revisedAt !== null,
      payments: position.payments
        .filter((payment) => reached.has(payment.id))
        .map(({ id, number, status, amount }) => ({ id, number, status, amount: decimal(amount) })),
    };
    return { position, view };
  });
}
