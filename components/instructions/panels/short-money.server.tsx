import type { Panel } from "@/components/instructions/detail/panel";
import { CashLineCard } from "@/components/instructions/exceptions/cash-line-card";
import { hasRole } from "@/lib/domain/platform/actor";
import { OPEN } from "@/lib/domain/platform/instruction-statuses";
import { getCashLine } from "@/lib/server/instructions/exceptions/get-cash-line";
import { KEEPERS } from "@/lib/server/instructions/exceptions/messages";
import { sideOf } from "@/lib/server/platform/access/party-side";

export const ShortMoneyBanner: Panel = async ({ actor, detail: { instruction, terms } }) => {
  const line = sideOf(actor) && OPEN.includes(instruction.status) && (await getCashLine(actor, instruction.id));
  if (!line || (!line.shortfallInLine && instruction.status !== "AWAITING_FUNDS")) return null;
  return (
    <CashLineCard
      line={line}
      instruction={instruction}
      clause={terms.clauses.cash}
      mayKeep={hasRole(actor, ...KEEPERS)}
    />
  );
};
