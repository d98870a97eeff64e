import { getTranslations } from "next-intl/server";
import type { Panel } from "@/components/instructions/detail/panel";
import { ActionButton } from "@/components/kit/api";
import { Alert, Amount, Card, DescriptionList, groupDigits, LinkButton } from "@/components/kit/ui";
import { settlementPath } from "@/lib/domain/accounting/settlement/paths";
import { SETTLEMENT_TYPES } from "@/lib/domain/accounting/settlement/standing";
import { isFeeType } from "@/lib/domain/instructions/debts/fee-bill";
import { feeMonthOf } from "@/lib/domain/instructions/debts/fee-months";
import { hasRole } from "@/lib/domain/platform/actor";
import { LIVE } from "@/lib/domain/platform/instruction-statuses";
import { isRefusal } from "@/lib/domain/platform/refusal";
import { getFeeSheet } from "@/lib/server/accounting/fees/get-fee-sheet";
import { settlementPaidBy } from "@/lib/server/accounting/settlement/get-settlement";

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
          {t("fees.openSheet")}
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
