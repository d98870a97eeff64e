import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Amount, Badge, badgeFor, Code, DescriptionList, Sub } from "@/components/kit/ui";
import type { FeeView } from "@/lib/domain/accounting/fees/view";
import type { FeeContent } from "@/lib/domain/instructions/debts/fee-payment";
import { toCapitals } from "@/lib/domain/platform/money/capitals";
import { fen } from "@/lib/domain/platform/money/money";

const FeeStateBadge = badgeFor("fees.states", {
  accruing: "neutral",
  held: "warning",
  toAgree: "warning",
  noAccount: "warning",
  toConfirm: "accent",
  unpaid: "accent",
  drafted: "accent",
  sent: "info",
  paid: "success",
  nil: "neutral",
});

export const feeApiPath = ({ fundCode, month, type }: FeeView): string =>
  `/funds/${encodeURIComponent(fundCode)}/fees/${month}/${type}`;

export function FeeBadge({ fee }: { fee: FeeView }): ReactNode {
  const t = useTranslations();
  return (
    <span className="inline-flex gap-1">
      <FeeStateBadge status={fee.state} />
      {fee.overdue && <Badge tone="danger">{t("valuation.overdue")}</Badge>}
    </span>
  );
}

/** How far each side has got. With `named`, by whom. */
export function Confirmations({ fee, named }: { fee: FeeView; named?: boolean }): ReactNode {
  const t = useTranslations();
  const { confirmations, signersNeeded: needed, state } = fee;
  return (["manager", "custodian"] as const).map((side) => {
    const names = confirmations.filter((one) => one.side === side).map(({ name }) => name);
    if (names.length === 0) return null;
    const isPartial = state === "toConfirm" && side === "manager" && names.length < needed;
    return (
      <span key={side} className="block">
        {isPartial
          ? t("fees.confirmedByPart", { found: names.length, needed })
          : t("fees.confirmedBy", { side: t(`common.${side}`) })}
        {named && ` (${names.join("、")})`}
      </span>
    );
  });
}

function SignedFee({ content }: { content: FeeContent }): ReactNode {
  const t = useTranslations();
  const { fundCode, type, month, amount, accrued, adjustment, payee, authority } = content;
  const due = (
    <>
      <Amount value={amount} className="font-semibold" />
      <Sub>{toCapitals(fen(amount), "CNY")}</Sub>
    </>
  );
  const account = (
    <>
      {payee.name}
      <Sub>
        <Code>{payee.account}</Code> {payee.bankName}
      </Sub>
    </>
  );
  return (
    <DescriptionList
      items={[
        { label: t("fees.list"), value: `${fundCode} · ${t(`types.${type}`)} · ${month}` },
        { label: t("fees.accrued"), value: <Amount value={accrued} /> },
        { label: t("fees.adjustment"), value: <Amount value={adjustment} /> },
        { label: t("fees.due"), value: due },
        { label: t("common.payee"), value: account },
        { label: t("fees.authority"), value: t("fees.clause", { clause: authority.clause }) },
      ]}
    />
  );
}

export function FeeAction({ fee, size }: { fee: FeeView; size?: "sm" }): ReactNode {
  const t = useTranslations("fees");
  const { action, content } = fee;
  if (!action || !content) return null;
  const shared = {
    size,
    label: t(action),
    path: `${feeApiPath(fee)}/${action}`,
    variant: size ? undefined : ("primary" as const),
  };
  if (action === "draft") return <ActionButton {...shared} />;
  return (
    <ActionButton
      {...shared}
      sign={{ action: "fee.confirm", content }}
      summary={<SignedFee content={content} />}
      confirm={t("confirmHint", { signers: fee.signersNeeded })}
      success={t("confirmed")}
    />
  );
}
