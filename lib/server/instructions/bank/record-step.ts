import type { KindsFrom } from "@/lib/server/platform/log/log-event";
import type { Write } from "@/lib/server/platform/write";
import type { TrackedPayment } from "./load-payments";

/** Logs beside the instruction's own events, whose numbering is its version. */
export function recordStep<Kind extends KindsFrom<"bank.">>(
  w: Write,
  { fundId, instructionId, number, endToEndId }: TrackedPayment,
  kind: Kind,
  body: Omit<Stored.LogBodies[Kind], keyof Stored.OfPayment>,
): void {
  const audience = kind === "bank.propose" ? "custodian" : "both";
  const subjectId = `bank:${instructionId}`;
  const whole = { instructionId, number, endToEndId, ...body } as Stored.LogBodies[Kind];
  w.record({ log: fundId, kind, audience, subjectId, body: whole });
}
