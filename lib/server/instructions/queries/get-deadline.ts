import { z } from "zod";
import { computeDeadline, type Deadline, type Timing, timingSchema } from "@/lib/domain/agreements/calendar/deadline";
import { instructionFields } from "@/lib/domain/instructions/input";
import type { Actor } from "@/lib/domain/platform/actor";
import { invalid } from "@/lib/domain/platform/refusal";
import { loadCalendar } from "@/lib/server/agreements/calendar/load-calendar";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import { findFund } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";

export const deadlineRequestSchema = instructionFields
  .pick({ type: true, payDate: true, arriveBy: true })
  .extend({ fundCode: z.string().optional(), timing: timingSchema.optional() });
type DeadlineRequest = z.output<typeof deadlineRequestSchema>;

async function timingFor(actor: Actor, { fundCode, timing }: DeadlineRequest): Promise<Timing> {
  if ((fundCode === undefined) === (timing === undefined)) throw invalid({ field: "fundCode", code: "FUND_OR_TIMING" });
  if (timing) return timing;
  const { termsId } = await findFund(actor, fundCode);
  return (await termsOf(db(), termsId)).timing;
}

export async function getDeadline(actor: Actor, request: DeadlineRequest): Promise<Deadline> {
  return computeDeadline(await loadCalendar(), await timingFor(actor, request), request);
}
