import { z } from "zod";
import { registrarRowSchema } from "@/lib/domain/accounting/settlement/figures";
import { standingOf } from "@/lib/domain/accounting/settlement/standing";
import type { Actor } from "@/lib/domain/platform/actor";
import { LIVE, STATUSES } from "@/lib/domain/platform/instruction-statuses";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { requireRole } from "@/lib/server/platform/access/require-role";
import { plainReader, type Reader } from "@/lib/server/platform/reader";
import { MAX_REGISTRAR_ROWS, planAll, type PlannedRow, postingsOf } from "./plan-import";
import { type Positioned, withPositions } from "./positions";
import { findDays, followingDraft, mergePostings, type Posting, sumOf } from "./post-lines";

export const dayEffectSchema = z.object({
  fundCode: z.string(),
  currency: z.enum(CURRENCIES),
  date: z.string(),
  was: z.string().nullable(),
  net: z.string(),
  effect: z
    .enum(["none", "amends", "differs"])
    .describe("`amends` Hufu's unsigned draft; `differs` from an instruction or a receipt, which it leaves as it is"),
  difference: z.string().describe("What no instruction or receipt, as it is now, would cover. Negative is to pay"),
  payments: z.array(z.object({ id: z.string(), number: z.string(), status: z.enum(STATUSES), amount: z.string() })),
});

/** What new figures would do to one settlement day. */
export type DayEffect = z.infer<typeof dayEffectSchema>;

function effectOn(held: Positioned | undefined, { fund, currency, date, lines }: Posting): DayEffect {
  const net = (held?.net ?? 0n) + sumOf(lines);
  const { payments = [], received = 0n } = held ?? {};
  const { state, difference } = standingOf({ net, payments, received });
  return {
    ...{ fundCode: fund.code, currency, date },
    was: held ? toDecimal(held.net, currency) : null,
    net: toDecimal(net, currency),
    effect: !held || state !== "differs" ? "none" : followingDraft(held, held.net, net) ? "amends" : "differs",
    difference: toDecimal(difference, currency),
    payments: payments
      .filter(({ status, conflict }) => conflict || LIVE.includes(status))
      .map(({ id, number, status, amount }) => ({ id, number, status, amount: toDecimal(amount, currency) })),
  };
}

export async function effectsOf({ tx }: Reader, planned: PlannedRow[]): Promise<DayEffect[]> {
  const postings = mergePostings(planned.flatMap((row) => postingsOf(row, "")).filter(({ lines }) => lines.length > 0));
  const stored = await findDays(tx, [...postings.values()]);
  const positions = new Map((await withPositions(tx, [...stored.values()])).map((position) => [position.id, position]));
  return [...postings]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, posting]) => effectOn(positions.get(stored.get(name)?.id ?? ""), posting));
}

export const typedFiguresSchema = z.object({ rows: z.array(registrarRowSchema).min(1).max(MAX_REGISTRAR_ROWS) });

/** What storing these rows would do. It stores nothing. */
export async function previewTypedFigures(actor: Actor, input: unknown): Promise<{ days: DayEffect[] }> {
  requireRole(actor, "maker");
  const { rows } = parse(typedFiguresSchema, input);
  const reader = await plainReader(actor);
  return { days: await effectsOf(reader, await planAll(reader, actor, rows)) };
}
