import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { Alert, groupDigits, LinkButton } from "@/components/kit/ui";
import { settlementPath } from "@/lib/domain/accounting/settlement/paths";
import { SETTLEMENT_TYPES } from "@/lib/domain/accounting/settlement/standing";
import { LIVE } from "@/lib/domain/platform/instruction-statuses";
import { settlementPaidBy } from "@/lib/server/accounting/settlement/get-settlement";

export const ComputedBanner: Panel = async ({ actor, detail: { instruction } }) => {
  if (!SETTLEMENT_TYPES.some((type) => type === instruction.content.type)) return null;
  const [t, settlement] = await Promise.all([
    getTranslations("settlement.panel"),
    settlementPaidBy(actor, instruction.id),
  ]);
  if (!settlement) return null;
  const { date, type, net, state } = settlement;
  const differs = state === "differs" && LIVE.includes(instruction.status);
  const amount = net.startsWith("-") ? groupDigits(net.slice(1)) : "0";
  return (
    <Alert
      tone={differs ? "warning" : "info"}
      action={
        <LinkButton size="sm" href={settlementPath(settlement)}>
          {t("open")}
        </LinkButton>
      }
    >
      {t(differs ? "differs" : "basis", { date, kind: type, amount })}
    </Alert>
  );
};
