import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Badge, DescriptionList, EmptyState, Moment, Table, type Tone } from "@/components/kit/ui";
import type { PaymentSystemView } from "@/lib/domain/instructions/bank/payment-system";

const TONES = {
  registered: "success",
  inherited: "warning",
  proposed: "info",
  unregistered: "neutral",
} as const satisfies Record<string, Tone>;

function stateOf({ inherited, registered, proposedBy }: PaymentSystemView): keyof typeof TONES {
  if (inherited) return "inherited";
  if (registered) return "registered";
  return proposedBy ? "proposed" : "unregistered";
}

function Decisions({ system: { content, actions } }: { system: PaymentSystemView }): ReactNode {
  const t = useTranslations("bank.systems");
  const summary = [
    { label: t("token"), value: content.name },
    { label: t("owner"), value: content.owner },
  ];
  return (
    <div className="flex justify-end gap-2">
      {actions.map((action) => (
        <ActionButton
          key={action}
          size="sm"
          variant={action === "withdraw" ? "danger" : action === "confirm" ? "primary" : undefined}
          label={t(`actions.${action}`)}
          path={`/payment-systems/${content.tokenId}/${action}`}
          summary={<DescriptionList items={summary} />}
          confirm={t(action === "withdraw" ? "withdrawHint" : "registerHint")}
          sign={action === "withdraw" ? undefined : { action: `payment-system.${action}`, content }}
        />
      ))}
    </div>
  );
}

export function PaymentSystemTable({ systems }: { systems: PaymentSystemView[] }): ReactNode {
  const t = useTranslations();
  return (
    <Table
      label={t("bank.systems.title")}
      rows={systems}
      rowKey={({ content }) => content.tokenId}
      empty={<EmptyState title={t("bank.systems.empty")} description={t("bank.systems.emptyHint")} />}
      columns={[
        { header: t("bank.systems.token"), cell: ({ content }) => content.name },
        { header: t("bank.systems.owner"), cell: ({ content }) => content.owner },
        {
          header: t("tokens.expiresAt"),
          cell: ({ expiresAt }) => (expiresAt ? <Moment value={expiresAt} /> : t("tokens.never")),
        },
        {
          header: t("common.status"),
          cell: (system) => <Badge tone={TONES[stateOf(system)]}>{t(`bank.systems.states.${stateOf(system)}`)}</Badge>,
          sub: (system) => [system.proposedBy, system.confirmedBy].filter(Boolean).join(" · "),
        },
        { header: t("common.actions"), numeric: true, cell: (system) => <Decisions system={system} /> },
      ]}
    />
  );
}
