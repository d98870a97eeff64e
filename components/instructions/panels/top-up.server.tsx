import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { LinkButton } from "@/components/kit/ui";
import { isFeeType } from "@/lib/domain/instructions/debts/fee-bill";
import { hasRole } from "@/lib/domain/platform/actor";

/** For a fee or a trade that was paid too little. A settlement's shortfall is drafted from the settlement's own page. */
export const TopUpButton: Panel = async ({ actor, detail: { instruction } }) => {
  const { id, status, content } = instruction;
  if ((status !== "PAYING" && status !== "EXECUTED") || !(isFeeType(content.type) || content.trade)) return null;
  if (!hasRole(actor, "maker", "clerk")) return null;
  const t = await getTranslations("debts");
  const [form, label] = hasRole(actor, "maker") ? ["instructions", t("topUp")] : ["paper", t("topUpOnPaper")];
  return (
    <LinkButton variant="ghost" href={`/${form}/new?topUp=${id}`}>
      {label}
    </LinkButton>
  );
};
