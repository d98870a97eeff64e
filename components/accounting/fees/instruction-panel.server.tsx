import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { ActionButton } from "@/components/kit/api";
import { Amount, Card, DescriptionList, LinkButton } from "@/components/kit/ui";
import { isFeeType } from "@/lib/domain/instructions/debts/fee-bill";
import { feeMonthOf } from "@/lib/domain/instructions/debts/fee-months";
import { hasRole } from "@/lib/domain/platform/actor";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { getFeeSheet } from "@/lib/server/accounting/fees/get-fee-sheet";

export const FeeAside: Panel = async ({ actor, detail: { instruction } }) => {
  const { id, version, status, origin, content } = instruction;
  const { fundCode: code, type } = content;
  if (!isFeeType(type)) return null;
  const month = feeMonthOf(content);
  const fee = await getFeeSheet(actor, { code, month, type }).catch((error: unknown) => {
    if (isRefusal(error)) return null;
    throw error;
  });
  if (!fee) return null;
  const t = await getTranslations();
  const { amount, href } = fee;
  const isStale = status === "DRAFT" && !content.topUpOf && fee.content !== null && amount !== content.amount;
  return (
    <Card
      title={t("fees.basis")}
      actions={
        <LinkButton size="sm" href={href}>
          {t("fees.openStatement")}
        </LinkButton>
      }
    >
      <DescriptionList
        items={[
          { label: t("fees.accrued"), value: <Amount value={fee.accrued} /> },
          fee.adjustment && {
            label: t("fees.adjustmentFrom", { month: fee.adjustment.month }),
            value: <Amount value={fee.adjustment.amount} signed />,
          },
          { label: t("fees.due"), value: <Amount value={amount} className="font-semibold" /> },
          { label: t("fees.payBy"), value: fee.payBy },
          origin === "rule" && { label: t("fees.authority"), value: t("fees.clause", { clause: fee.clause }) },
        ]}
      />
      {isStale && hasRole(actor, "maker") && (
        <ActionButton label={t("fees.updateDraft")} path={`/instructions/${id}/edit`} body={{ version, amount }} />
      )}
    </Card>
  );
};
