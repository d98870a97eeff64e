import { randomUUID } from "node:crypto";
import { z } from "zod";
import { subjectKey } from "@/lib/domain/agreements/limits/fund-day";
import { type Actor, PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { beijingDate } from "@/lib/domain/platform/time";
import {
  changesTo,
  type FactEntry,
  type FactItem,
  factsDigest,
  fundSubject,
  type Statement,
} from "@/lib/domain/supervision/facts/stated-facts";
import { pace } from "@/lib/formats/pace";
import { type FundRef, listRunningFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import type { Tx } from "@/lib/server/platform/database/client";
import { write } from "@/lib/server/platform/write";
import { factsWatermark, statedOf } from "./facts-on";
import { rejudgeFrom } from "./rejudge";

export const FACT_KEEPERS = PAYMENT_STAFF;

export const factsOutcomeSchema = z.object({
  subjects: z.int().describe("How many had something new"),
  facts: z.int().describe("How many values were new, changed or withdrawn"),
  days: z.int().describe("How many days of funds will be judged again"),
});
export type FactsOutcome = z.output<typeof factsOutcomeSchema>;

function statementsOf(items: FactItem[], funds: FundRef[]): Statement[] {
  const byCode = new Map(funds.map((fund) => [fund.code, fund]));
  const seen = new Set<string>();
  return items.map(({ subject: typed = "", fundCode, name, facts }, index) => {
    const fund = byCode.get(fundCode ?? "");
    if (fundCode && !fund)
      throw invalid({ field: `items.${index}.fundCode`, code: "FACT_FUND_UNKNOWN", params: { fundCode } });
    const subject = fund ? fundSubject(fund.id) : subjectKey(typed);
    if (seen.has(subject))
      throw refusal("FACT_SUBJECT_TWICE", { subject: fundCode ?? typed }, `items.${index}.subject`);
    seen.add(subject);
    return { subject, name: fund?.name ?? name ?? (typed === subject ? null : typed), facts };
  });
}

/** What the statements would change on that day. */
export async function newIn<S extends Pick<Statement, "subject" | "facts">>(
  db: Tx,
  { organisationId }: Actor,
  date: string,
  statements: S[],
): Promise<S[]> {
  const keys = statements.map(({ subject }) => subject);
  const [inForce, turn, changed] = [await statedOf(db, { organisationId, date }, keys), pace(), [] as S[]];
  for (const statement of statements) {
    await turn();
    const facts = changesTo(inForce.get(statement.subject)?.facts ?? {}, statement.facts);
    if (Object.keys(facts).length > 0) changed.push({ ...statement, facts });
  }
  return changed;
}

export const countFacts = (statements: Pick<Statement, "facts">[]): number =>
  statements.reduce((count, { facts }) => count + Object.keys(facts).length, 0);

const ADD_CHANGES = `INSERT INTO "FactChange" SELECT * FROM jsonb_populate_recordset(NULL::"FactChange", $rows)`;

/** It holds the organisation's log, which orders its entries, and no fund's: a long import holds up no payment. */
export async function stateFacts(caller: Caller, { items, source, ...entry }: FactEntry): Promise<FactsOutcome> {
  const { actor } = caller;
  requireRole(actor, ...FACT_KEEPERS);
  const { organisationId } = actor;
  const funds = await listRunningFunds(actor);
  const statements = statementsOf(items, funds);
  return write(caller, [organisationId], async (w) => {
    const effectiveFrom = entry.effectiveFrom ?? beijingDate(w.now);
    const changed = await newIn(w.tx, actor, effectiveFrom, statements);
    if (changed.length === 0) return { subjects: 0, facts: 0, days: 0 };
    const seq = (await factsWatermark(w.tx, organisationId)) + 1;
    await w.tx.factBatch.create({ data: { organisationId, seq, source, enteredById: actor.id, enteredAt: w.now } });
    for (const change of changed) w.stage(ADD_CHANGES, { ...change, organisationId, seq, effectiveFrom });
    const body = { seq, effectiveFrom, source, subjects: changed.length, digest: factsDigest(changed) };
    w.record({ log: organisationId, kind: "facts.state", audience: "organisation", subjectId: randomUUID(), body });
    // The long insert goes first, so that the days are marked at the last moment.
    await w.flush();
    const subjects = new Set(changed.map(({ subject }) => subject));
    const named = funds.filter(({ id }) => subjects.has(fundSubject(id)));
    const fundIds = (named.length === subjects.size ? named : funds).map(({ id }) => id);
    const days = await rejudgeFrom(w, fundIds, [requireSide(actor)], effectiveFrom);
    return { subjects: changed.length, facts: countFacts(changed), days };
  });
}
