import type { Write } from "@/lib/server/platform/write";
import type { TrackedPayment } from "./load-payments";

/** Logs beside the instruction's own events, whose numbering is its version. */
export function recordStep(
  w: Write,
  { fundId, instructionId, number, endToEndId }: TrackedPayment,
  kind: "bank.handover" | "bank.answer" | "bank.propose" | "bank.resolve",
  body: object,
): void {
  const audience = kind === "bank.propose" ? "custodian" : "both";
  const subjectId = `bank:${instructionId}`;
  w.record({ log: fundId, kind, audience, subjectId, body: { instructionId, number, endToEndId, ...body } });
}
