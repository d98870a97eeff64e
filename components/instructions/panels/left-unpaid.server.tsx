import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { Alert, formatMoment, LinkButton } from "@/components/kit/ui";
import { hasRole } from "@/lib/domain/platform/actor";

export const LeftUnpaidBanner: Panel = async ({ actor, detail: { instruction } }) => {
  if (!instruction.leftUnpaid) return null;
  const t = await getTranslations();
  const write = hasRole(actor, "manager") && (
    <LinkButton size="sm" href={`/letters/new?instruction=${instruction.id}`}>
      {t("letters.write")}
    </LinkButton>
  );
  return (
    <Alert tone="danger" title={t("exceptions.leftUnpaid.label")} action={write}>
      {t("exceptions.leftUnpaid.banner", { due: formatMoment(instruction.dueAt) })}
    </Alert>
  );
};
