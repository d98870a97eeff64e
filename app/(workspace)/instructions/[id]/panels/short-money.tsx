import { CashLineCard } from "@/components/exceptions/cash-line-card";
import { OPEN } from "@/lib/domain/instructions/status";
import { hasDuty } from "@/lib/domain/people/actor";
import { sideOf } from "@/lib/server/access/party-side";
import { getCashLine } from "@/lib/server/exceptions/get-cash-line";
import { KEEPERS } from "@/lib/server/exceptions/messages";
import type { Panel } from "../panel";

export const ShortMoneyBanner: Panel = async ({ actor, detail: { instruction, terms } }) => {
  const line = sideOf(actor) && OPEN.includes(instruction.status) && (await getCashLine(actor, instruction.id));
  if (!line || (!line.shortfallInLine && instruction.status !== "AWAITING_FUNDS")) return null;
  return (
    <CashLineCard
      line={line}
      instruction={instruction}
      clause={terms.clauses.cash}
      mayKeep={hasDuty(actor, ...KEEPERS)}
    />
  );
};
