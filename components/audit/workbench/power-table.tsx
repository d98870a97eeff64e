import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CapList, Fingerprint, Types } from "@/components/agreements/notices/notice-document";
import { Badge, type Column, Table } from "@/components/kit/ui";
import type { Power } from "@/lib/domain/audit/powers";

export function usePowerColumns(): Record<"person" | "steps" | "types" | "cap" | "key" | "verdict", Column<Power>> {
  const t = useTranslations();
  return {
    person: {
      header: t("common.person"),
      className: "w-1/6 font-medium",
      cell: ({ name }) => name,
      sub: ({ standIn }) => standIn && t("signing.spell", standIn),
    },
    steps: {
      header: t("notices.stepsLabel"),
      className: "w-1/6",
      cell: ({ steps }) => steps.map((step) => t(`audit.steps.${step}`)).join(" · "),
    },
    types: { header: t("notices.types"), className: "w-1/6", cell: ({ types }) => <Types types={types} /> },
    cap: {
      header: t("notices.cap"),
      numeric: true,
      className: "w-1/8 pr-6",
      cell: ({ caps }) => <CapList caps={caps} />,
    },
    key: {
      header: t("signer.fingerprint"),
      className: "w-1/6",
      cell: ({ keyFingerprint }) => (keyFingerprint ? <Fingerprint value={keyFingerprint} /> : "—"),
    },
    verdict: {
      header: t("audit.powers.verdict"),
      cell: ({ bar }) => (
        <Badge tone={bar ? "danger" : "success"}>{t(bar ? `audit.bars.${bar}` : "audit.powers.could")}</Badge>
      ),
    },
  };
}

export function PowerTable({ label, powers, empty }: { label: string; powers: Power[]; empty: string }): ReactNode {
  return <Table label={label} rows={powers} empty={empty} columns={Object.values(usePowerColumns())} />;
}
