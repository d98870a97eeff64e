import { z } from "zod";
import { CHANGE_STATUSES, type ChangeAction } from "@/lib/domain/agreements/lists/change";
import type { Write } from "@/lib/server/platform/write";
import type { ProposedChange } from "./vet-change";

export const changeOutcomeSchema = z.object({
  id: z.string(),
  status: z.enum(CHANGE_STATUSES),
  effectiveAt: z.string().optional().describe("Once confirmed"),
});
export type ChangeOutcome = z.output<typeof changeOutcomeSchema>;

/** A fund's lists are kept under its lock and in its log; the payee book, under the manager's. */
export const logOf = ({ fundId, managerId }: Pick<ProposedChange, "fundId" | "managerId">): string =>
  fundId ?? managerId;

export function recordChange(w: Write, change: ProposedChange, action: ChangeAction | "propose", body: object): void {
  const audience = change.fundId ? "both" : "organisation";
  w.record({ log: logOf(change), kind: `list.${action}`, audience, subjectId: change.content.id, body });
}
